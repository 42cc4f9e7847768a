import { MantineProvider } from '@mantine/core';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { Markdown } from './Markdown';

const render = (text: string) =>
  renderToStaticMarkup(
    <MantineProvider>
      <Markdown>{text}</Markdown>
    </MantineProvider>,
  );

test.each(['https://example.com/a', 'mailto:a@example.com', 'tel:0912345678', '/search'])(
  'links to %s',
  (href) => expect(render(`[go](${href})`)).toContain(`<a href="${href}"`),
);

test.each([
  '[go](javascript:alert(1))',
  '[go](JaVaScRiPt&#58;alert(1))',
  '[go](data:text/html,x)',
  '[go](//example.com)',
  '<a href="https://example.com">go</a>',
  '<img src=x onerror=go()>',
  '![go](https://example.com/a.png)',
])('%s stays text', (text) => {
  expect(render(text)).toContain('go');
  expect(render(text)).not.toMatch(/<(a|img)\b/);
});

test.each([
  ['tiem.vn', 'https://tiem.vn'],
  ['www.tiem.vn/gia?thang=3', 'https://www.tiem.vn/gia?thang=3'],
  ['lan@tiem.vn', 'mailto:lan@tiem.vn'],
])('a link to %s leads to %s', (typed, href) =>
  expect(render(`[go](${typed})`)).toContain(`<a href="${href}"`),
);

test('a single line break stays one', () =>
  expect(render('Mở cửa 8:00\nĐóng cửa 21:00')).toMatch(/8:00<br\/>\s*Đóng/));
