export function percent(share: number): string {
  return `${Math.max(0, Math.min(1, share || 0)) * 100}%`;
}

/** 12,500 whatever the machine's locale. In a message, write `{value, number}` instead. */
export function describeNumber(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function sentence(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1).replace(/[^.!?]$/, '$&.');
}

export function classes(...names: readonly (string | false | null | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}
