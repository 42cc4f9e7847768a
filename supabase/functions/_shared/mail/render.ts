import type { Letter, Locale } from './letter.ts';

const escapeHtml = (text: string) =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const paragraph = (text: string, style = '') =>
  `<p style="margin:0 0 16px;white-space:pre-line;${style}">${escapeHtml(text)}</p>`;

/** A letter as the subject, text and HTML of a mail. */
export function render(letter: Letter, locale: Locale, siteUrl: string) {
  const { paragraphs, action, footnote, attachments = [] } = letter;
  const url = siteUrl + action.path;
  return {
    subject: letter.subject.replace(/\s+/g, ' '),
    attachments,
    text: [...paragraphs, `${action.label}: ${url}`, footnote].filter(Boolean).join('\n\n'),
    html: `<!doctype html>
<html lang="${locale}">
<body style="margin:0;padding:24px 12px;background:#faf6f1;color:#2b2320;font:16px/1.55 Arial,sans-serif">
<div style="max-width:520px;margin:auto;padding:28px;border-radius:14px;background:#fff">
${paragraph('Tiệm', 'font-size:24px;font-weight:bold;color:#0f6b5a')}
${paragraphs.map((text) => paragraph(text)).join('\n')}
<p style="margin:24px 0"><a href="${escapeHtml(url)}" style="display:inline-block;padding:12px 22px;border-radius:10px;background:#0f6b5a;color:#fff;font-weight:bold;text-decoration:none">${escapeHtml(action.label)}</a></p>
${footnote ? paragraph(footnote, 'font-size:13px;color:#6b605a') : ''}
</div>
</body>
</html>`,
  };
}
