import {
  Button,
  Group,
  NativeSelect,
  SimpleGrid,
  Stack,
  Table,
  Text,
  TextInput,
} from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { toAppError } from '@/shared/errors/to-app-error';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { MoneyInput } from '@/shared/form/inputs';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { finishDialog, openDialog } from '@/shared/ui/dialogs';
import { ErrorAlert } from '@/shared/ui/ErrorAlert';
import { Loaded } from '@/shared/ui/states';
import { useWrite } from '@/shared/ui/use-write';
import { useCategoryOptions } from '../categories/api';
import { productTexts } from '../products/texts';
import { mostMoney } from '../typed';
import { useShop } from '../use-shop';
import { type PriceChange, pricePreviewQuery, reprice } from './api';
import { bulkTexts } from './texts';

const ways = ['raisePercent', 'lowerPercent', 'raiseSum', 'lowerSum'] as const;
const roundings = [1000, 500, 100, 1];

const blank = { category_id: '', way: 'raisePercent', percent: '', amount: '', round_to: '1000' };
const isPercent = (way: string) => way.endsWith('Percent');

/** Only the one of `percent` and `amount` that is on screen is read. */
const schema = z.pipe(
  z.transform((typed: typeof blank) => ({
    ...typed,
    percent: isPercent(typed.way) ? typed.percent : null,
    amount: isPercent(typed.way) ? null : typed.amount,
  })),
  z.object({
    category_id: z.string(),
    way: z.string(),
    percent: z.nullable(field.wholePercent(0, 1000)),
    amount: z.nullable(field.money(mostMoney)),
    round_to: z.pipe(z.string(), z.transform(Number)),
  }),
);

export function RepriceForm() {
  const t = useTexts(bulkTexts);
  const { id: business_id } = useShop();
  const form = useZodForm({
    schema,
    initialValues: blank,
    async submit({ category_id, way, percent, amount, round_to }) {
      const sign = way.startsWith('lower') ? -1 : 1;
      const change = {
        business_id,
        percent: sign * (percent ?? 0),
        amount: sign * (amount ?? 0),
        round_to,
        category_id: category_id || undefined,
      };
      openDialog(t('reprice'), <Preview change={change} />, 'lg');
    },
  });
  return (
    <Form form={form} submitLabel={t('preview')}>
      <SimpleGrid cols={{ base: 1, xs: 2, md: 4 }}>
        <NativeSelect
          label={productTexts.t('category')}
          data={[{ value: '', label: productTexts.t('anyCategory') }, ...useCategoryOptions()]}
          {...form.getInputProps('category_id')}
        />
        <NativeSelect
          label={t('direction')}
          data={ways.map((value) => ({ value, label: t(value) }))}
          {...form.getInputProps('way')}
        />
        {isPercent(form.values.way) ? (
          <TextInput
            label={t('by')}
            inputMode="numeric"
            rightSection="%"
            {...form.getInputProps('percent')}
          />
        ) : (
          <MoneyInput label={t('by')} {...form.getInputProps('amount')} />
        )}
        <NativeSelect
          label={t('roundTo')}
          data={roundings.map((step) => ({ value: String(step), label: formatMoney(step) }))}
          {...form.getInputProps('round_to')}
        />
      </SimpleGrid>
    </Form>
  );
}

function Preview({ change }: { change: PriceChange }) {
  const t = useTexts(bulkTexts);
  const preview = useQuery(pricePreviewQuery(change));
  const saving = useWrite({
    mutationFn: (seenSum: number) => reprice(change, seenSum),
    onSuccess: () => finishDialog(t('repriced')),
    onError: (error) => toAppError(error).kind === 'conflict' && preview.refetch(),
  });
  return (
    <Loaded query={preview}>
      {({ rows, total }) => (
        <Stack>
          <Text>{t('examples', { count: total })}</Text>
          <Table
            data={{
              body: rows.map(({ name, label, price, new_price }) => [
                [name, label].filter(Boolean).join(', '),
                `${formatMoney(price)} → ${formatMoney(new_price)}`,
              ]),
            }}
          />
          <ErrorAlert error={saving.error} />
          <Group justify="flex-end">
            <Button
              disabled={total === 0}
              loading={saving.isPending}
              onClick={() => saving.mutate(rows[0]?.sum_of_prices ?? 0)}
            >
              {t('reprice')}
            </Button>
          </Group>
        </Stack>
      )}
    </Loaded>
  );
}
