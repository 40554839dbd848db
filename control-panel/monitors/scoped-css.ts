function scopeRules(rules: CSSRuleList, scope: string): void {
  for (const rule of Array.from(rules)) {
    if (rule instanceof CSSStyleRule) {
      const selector = rule.selectorText.replace(/(^|, )(?:(?::root|html|body)\b\s*)+/g, '$1.sl-stage ');
      rule.selectorText = `:where(${scope}) :is(${selector})`;
    } else if (rule instanceof CSSGroupingRule) {
      scopeRules(rule.cssRules, scope);
    }
  }
}

/** Applies a show's custom CSS inside one monitor only, so that it cannot restyle the panel. Returns a function that removes it. */
export function adoptScoped(css: string, scope: string): () => void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  scopeRules(sheet.cssRules, scope);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  return () => (document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet));
}
