/** What stays of a script's text when a template indents it, or a formatter lays it out anew. */
export const gistOf = (text: string): string => text.replace(/\W/g, '')
