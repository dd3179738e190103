import { z } from "zod";
import { BRAND, LIGHT } from "../brand";
import { readableDomains } from "../domains";

const words = z.string().overwrite(readableDomains);

export const mailSchema = z.object({
  to: z.string(),
  subject: words,
  heading: words,
  paragraphs: z.array(words),
  actions: z.array(z.object({ label: z.string(), url: z.string() })).optional(),
  footnote: words.optional(),
  /** Someone other than the address's owner can cause it, again and again. See `mayMail`. */
  isUnasked: z.boolean().optional(),
});

/** A mail as plain strings. Rendering escapes them, so users' text stays text. */
export type Mail = z.output<typeof mailSchema>;

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Lines this short travel unencoded, so the link in a saved .eml file can be copied as it is. */
function wrap(paragraph: string): string {
  return paragraph.replace(/(.{1,72})(?: +|$)/g, "$1\n").trimEnd();
}

export function renderText({ heading, paragraphs, actions = [], footnote }: Mail): string {
  const links = actions.map(({ label, url }) => `${label}:\n${url}`);
  const blocks = [
    heading,
    ...paragraphs.map(wrap),
    ...links,
    footnote && wrap(footnote),
    BRAND.name,
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

export function renderHtml({ heading, paragraphs, actions = [], footnote }: Mail): string {
  const button =
    `background:${LIGHT.accent};color:${LIGHT["on-accent"]};` +
    "display:inline-block;padding:10px 18px;border-radius:8px;font-weight:600;text-decoration:none";
  const blocks = [
    `<p style="margin:0 0 24px;font-weight:600">${escapeHtml(BRAND.name)}</p>`,
    `<h1 style="margin:0 0 12px;font-size:20px">${escapeHtml(heading)}</h1>`,
    ...paragraphs.map((text) => `<p style="margin:0 0 16px">${escapeHtml(text)}</p>`),
    ...actions.map(
      ({ label, url }) =>
        `<p style="margin:20px 0"><a href="${escapeHtml(url)}" style="${button}">${escapeHtml(label)}</a></p>`,
    ),
    footnote &&
      `<p style="margin:0;font-size:13px;color:${LIGHT.muted}">${escapeHtml(footnote)}</p>`,
  ];
  return `<!doctype html>
<html lang="en">
<head><meta name="viewport" content="width=device-width"><title>${escapeHtml(heading)}</title></head>
<body style="margin:0;padding:32px 16px;background:${LIGHT.subtle};color:${LIGHT.ink};font:15px/1.55 system-ui,sans-serif">
<div style="max-width:480px;margin:0 auto;padding:32px;border:1px solid ${LIGHT.line};border-radius:12px;background:${LIGHT.surface}">
${blocks.filter(Boolean).join("\n")}
</div>
</body>
</html>`;
}
