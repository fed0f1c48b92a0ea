import { quote } from '../text/quote.ts';

export type Redact = (text: string) => string;

export const HIDDEN = '[secret]';
// Hiding every `1` or `on` inside other text would garble it and protect nothing.
const MIN_EMBEDDED = 4;

/** Hides these values wherever they appear. It must run before text is cut or escaped. */
export function redactor(secrets: readonly string[]): Redact {
  const forms = secrets.flatMap((secret) => [
    secret,
    JSON.stringify(secret).slice(1, -1),
    quote(secret).slice(1, -1),
    ...secret.split(/\r?\n/),
    ...asNumber(secret),
  ]);
  const embedded = [...new Set(forms)]
    .filter((form) => form.length >= MIN_EMBEDDED)
    .sort((a, b) => b.length - a.length);
  if (embedded.length === 0) return (text) => (secrets.includes(text) ? HIDDEN : text);
  return (text) =>
    secrets.includes(text) ? HIDDEN : embedded.reduce((hidden, form) => hidden.replaceAll(form, HIDDEN), text);
}

/** `007` is `7` once a module has parsed it. */
function asNumber(secret: string): string[] {
  return secret.trim() !== '' && Number.isFinite(Number(secret)) ? [String(Number(secret))] : [];
}
