import './no-eval';
import './ui/tokens.css';
import './ui/elements.css';
import { mount } from 'svelte';
import { loadTypeface } from '../overlay/fonts.svelte';
import App from './App.svelte';
import { stored } from './state/stored';

loadTypeface('inter');
const showId = new URLSearchParams(location.search).get('show') ?? stored.get<string>('show') ?? 'main';
mount(App, { target: document.body, props: { showId } });
