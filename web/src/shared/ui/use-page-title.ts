import { useEffect } from 'react';
import { cleanLine } from '../format/text';

const maxDescriptionLength = 160;

/** Sets the document's title and, where one is given, the description that search engines show. */
export function usePageTitle(title: string, description?: string | null) {
  useEffect(() => {
    document.title = `${title} · Tiệm`;
  }, [title]);

  useEffect(() => {
    const meta = document.querySelector<HTMLMetaElement>('meta[name=description]');
    if (!meta || !description) return;
    const general = meta.content;
    meta.content = cleanLine(description).slice(0, maxDescriptionLength);
    return () => {
      meta.content = general;
    };
  }, [description]);
}
