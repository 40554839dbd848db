import type { Component } from 'svelte';
import type { Box } from '../../schemas/graphics';
import type { Content, ContentOf } from '../../schemas/templates';

export interface TemplateProps<Name extends Content['template'] = Content['template']> {
  content: ContentOf<Name>;
  box: Box;
}

/** A template's picture is the file in this folder that bears its name. */
const components = import.meta.glob<Component<TemplateProps>>('./*.svelte', {
  eager: true,
  import: 'default',
});

export const templateOf = ({ template }: Content): Component<TemplateProps> | undefined =>
  components[`./${template}.svelte`];
