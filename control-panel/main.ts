import { mount } from 'svelte';
import { standingFonts } from '../core/look/themes';
import { loadFonts } from '../overlay/fonts.svelte';
import Entrance from './access/Entrance.svelte';
import { session } from './access/session.svelte';
import { stored } from './state/stored';
import './no-eval';
import './ui/tokens.css';
import './ui/elements.css';

void session.begin();
loadFonts(standingFonts('inter'));
const showId = new URLSearchParams(location.search).get('show') ?? stored.get<string>('show') ?? 'main';
mount(Entrance, { target: document.body, props: { showId } });
