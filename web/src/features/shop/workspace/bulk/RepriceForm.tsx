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
import { useMutation, useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { useIdempotencyKey } from '@/features/payments/use-idempotency-key';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { finishDialog, openDialog } from '@/shared/ui/dialogs';
import { ErrorAlert } from '@/shared/ui/ErrorAlert';
import { Loaded } from '@/shared/ui/states';
import { useCategoryOptions } from '../categories/api';
import { productTexts } from '../products/texts';
import { mostMoney } from '../typed';
import { useShop } from '../use-shop';
import { type PriceChange, pricePreviewQuery, reprice } from './api';
import { bulkTexts } from './texts';

const ways = ['raisePercent', 'lowerPercent', 'raiseSum', 'lowerSum'] as const;
const roundings = [1000, 500, 100, 1];

const schema = z.object({
  category_id: z.string(),
  way: z.enum(ways),
  by: field.money(mostMoney),
  round_to: z.pipe(z.string(), z.transform(Number)),
});

export function RepriceForm() {
  const t = useTexts(bulkTexts);
  const { id: business_id } = useShop();
  const form = useZodForm({
    schema,
    initialValues: { category_id: '', way: 'raisePercent', by: '', round_to: '1000' },
    async submit({ category_id, way, by, round_to }) {
      const signed = way.startsWith('lower') ? -by : by;
      const [percent, amount] = way.endsWith('Percent') ? [signed, 0] : [0, signed];
      const change = {
        business_id,
        percent,
        amount,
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
        <TextInput
          label={t('by')}
          inputMode="numeric"
          rightSection={form.values.way.endsWith('Percent') ? '%' : '₫'}
          {...form.getInputProps('by')}
        />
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
  const once = useIdempotencyKey();
  const saving = useMutation({
    mutationFn: () => once((key) => reprice(change, key)),
    onSuccess: () => finishDialog(t('repriced')),
  });
  return (
    <Loaded query={useQuery(pricePreviewQuery(change))}>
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
              onClick={() => saving.mutate()}
            >
              {t('reprice')}
            </Button>
          </Group>
        </Stack>
      )}
    </Loaded>
  );
}
