import { Divider } from '@mantine/core';
import { useNavigate } from 'react-router';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { BackLink } from '@/shared/ui/BackLink';
import { notifyDone } from '@/shared/ui/notify';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import { useShop } from '../use-shop';
import { createProduct } from './api';
import {
  DetailInputs,
  detailFields,
  detailsOf,
  VariantInputs,
  variantFields,
  variantOf,
} from './inputs';
import { productTexts } from './texts';

export default function NewProductPage() {
  const t = useTexts(productTexts);
  const navigate = useNavigate();
  const { id, home } = useShop();
  const form = useZodForm({
    schema: z.object({ ...detailFields, ...variantFields }),
    initialValues: { ...detailsOf(), ...variantOf() },
    submit: ({ name, category_id, description, is_published, ...variant }) =>
      createProduct(id, { name, category_id, description, is_published }, variant),
    onSuccess(productId) {
      notifyDone(t('added'));
      navigate(`${home}/products/${productId}`, { replace: true });
    },
  });
  return (
    <>
      <BackLink to={`${home}/products`}>{t('title')}</BackLink>
      <PageHeader title={t('add')} />
      <Section maw={780}>
        <Form form={form} submitLabel={t('add')}>
          <DetailInputs form={form} />
          <Divider />
          <VariantInputs form={form} isNew />
        </Form>
      </Section>
    </>
  );
}
