import { Button, FileButton } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { useRef } from 'react';
import { pictureTypes } from './scale-picture';

interface Props {
  onChoose: (files: File[]) => void;
  multiple?: boolean;
  loading: boolean;
  disabled?: boolean;
  variant?: 'default';
  children: string;
}

export function ChooseButton({ onChoose, multiple, children, ...button }: Props) {
  const reset = useRef<() => void>(null);
  function choose(chosen: File | File[] | null) {
    if (chosen) onChoose([chosen].flat());
    // Or the same file could not be tried again.
    reset.current?.();
  }
  return (
    <FileButton resetRef={reset} multiple={multiple} accept={pictureTypes.join()} onChange={choose}>
      {(opener) => (
        <Button leftSection={<IconUpload size={18} />} {...button} {...opener}>
          {children}
        </Button>
      )}
    </FileButton>
  );
}
