import { useWorkspace } from '@/shared/access/use-permissions';
import { RecordPicker } from '@/shared/form/RecordPicker';
import { formatPhone } from '@/shared/format/phone';
import { useTexts } from '@/shared/i18n/texts';
import { type Customer, customersQuery } from './api';
import { customerTexts } from './texts';

interface Props {
  module: string;
  label: string;
  /** A card that is not on offer. */
  except?: string;
  error?: string;
  value?: Customer;
  onChange: (customer?: Customer) => void;
}

export function CustomerPicker({ module, except, ...input }: Props) {
  const t = useTexts(customerTexts);
  const { id } = useWorkspace();
  return (
    <RecordPicker
      placeholder={t('search')}
      query={(search) => ({
        ...customersQuery(id, module, search, 1),
        select: (page) => ({ ...page, rows: page.rows.filter((card) => card.id !== except) }),
      })}
      labelOf={({ name, phone, is_confirmed }: Customer) =>
        [name, !is_confirmed && t('unconfirmed'), phone && formatPhone(phone)]
          .filter(Boolean)
          .join(' · ')
      }
      {...input}
    />
  );
}
