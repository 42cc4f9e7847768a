import {
  Group,
  Paper,
  SegmentedControl,
  Stack,
  Text,
  Textarea,
  type TextareaProps,
} from '@mantine/core';
import { useState } from 'react';
import { defineTexts, useTexts } from '../i18n/texts';
import { Markdown } from './Markdown';

const texts = defineTexts({
  write: { vi: 'Soạn', en: 'Write' },
  preview: { vi: 'Xem trước', en: 'Preview' },
  blank: { vi: 'Chưa có nội dung.', en: 'Nothing is written yet.' },
  hint: {
    vi: '## Tiêu đề, **đậm**, *nghiêng*, - gạch đầu dòng, [liên kết](https://…)',
    en: '## Heading, **bold**, *italic*, - list item, [link](https://…)',
  },
});

/** A text area for Markdown, with a preview of just what readers will get. */
export function MarkdownInput(
  props: TextareaProps & { label: string; value?: string; 'data-path'?: string },
) {
  const t = useTexts(texts);
  const [mode, setMode] = useState<'write' | 'preview'>('write');
  // A complaint about the text must not hide behind its preview.
  const shown = props.error ? 'write' : mode;
  return (
    <Stack gap={6}>
      {shown === 'write' ? (
        <Textarea autosize minRows={8} maxRows={20} description={t('hint')} {...props} />
      ) : (
        // It stands in for the input, from which a clash takes its label.
        <Paper
          withBorder
          p="md"
          radius="md"
          mih={240}
          role="document"
          aria-label={props.label}
          data-path={props['data-path']}
        >
          {props.value ? <Markdown>{props.value}</Markdown> : <Text c="dimmed">{t('blank')}</Text>}
        </Paper>
      )}
      <Group>
        <SegmentedControl
          size="xs"
          value={shown}
          onChange={setMode}
          data={(['write', 'preview'] as const).map((value) => ({ value, label: t(value) }))}
        />
      </Group>
    </Stack>
  );
}
