import { Modal } from '@mantine/core';
import { useMounted } from '@mantine/hooks';
import { useRef } from 'react';
import { mayLeave } from '../form/unsaved';
import { commonTexts } from '../i18n/common';
import { type Shown, showDialog } from './dialog-host';

export default function DialogFrame({ shown }: { shown?: Shown }) {
  const body = useRef<HTMLDivElement>(null);
  // A modal that is born open does not note where to return the focus.
  const isMounted = useMounted();
  return (
    <Modal
      opened={isMounted && Boolean(shown?.isOpen)}
      onClose={() => mayLeave(body.current) && showDialog()}
      title={shown?.title}
      size={shown?.size}
      closeOnClickOutside={false}
      closeButtonProps={{ 'aria-label': commonTexts.t('close') }}
    >
      <div key={shown?.id} ref={body} inert={!shown?.isOpen}>
        {shown?.children}
      </div>
    </Modal>
  );
}
