import { Typography } from '@mantine/core';
import ReactMarkdown, { type Components } from 'react-markdown';

const isSafeLink = (href = '') => /^(https?:\/\/|mailto:|tel:|\/(?![/\\]))/i.test(href);

const components: Components = {
  // The page has its own first heading.
  h1: 'h2',
  a: ({ href, children }) =>
    isSafeLink(href) ? (
      <a href={href} rel="nofollow ugc noreferrer">
        {children}
      </a>
    ) : (
      children
    ),
  // A picture from elsewhere would tell its host who is reading.
  img: ({ alt }) => alt,
};

/** Users' Markdown. HTML in it stays text. */
export function Markdown({ children }: { children: string }) {
  return (
    <Typography style={{ overflowWrap: 'anywhere' }}>
      <ReactMarkdown components={components} urlTransform={(url) => url}>
        {children}
      </ReactMarkdown>
    </Typography>
  );
}
