import { Button } from '@mantine/core';
import { IconArrowsExchange, IconBell, IconRefresh } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link, useNavigate } from 'react-router';
import { usePermissions } from '@/shared/access/use-permissions';
import { useTexts } from '@/shared/i18n/texts';
import { RowMenu } from '@/shared/list/RowMenu';
import { confirmAction, openDialog } from '@/shared/ui/dialogs';
import { Loaded } from '@/shared/ui/states';
import { useAction } from '@/shared/ui/use-action';
import { type Meal, type MealBill, requestBill } from '../../meal/api';
import { mealTexts } from '../../meal/texts';
import { closeSession, floorQuery, moveSession, renewJoinCode } from '../floor/api';
import { TablePicker } from '../TablePicker';
import { usePath } from '../use-path';
import { sessionTexts } from './texts';

function MoveForm({ meal }: { meal: Meal }) {
  const t = useTexts(sessionTexts);
  return (
    <Loaded query={useQuery(floorQuery(meal.branch_id))}>
      {(tables) => (
        <TablePicker
          tables={tables.filter(({ state }) => state === 'free')}
          none={t('noFreeTable')}
          action={(tableId) => moveSession(meal.id, tableId)}
          done={t('moved')}
        />
      )}
    </Loaded>
  );
}

/** Leads back to a list, because a closed table has nothing more to do. */
export function CloseButton({ meal, backTo }: { meal: MealBill; backTo: string }) {
  const t = useTexts(sessionTexts);
  const navigate = useNavigate();
  const { can } = usePermissions();
  const isOwing = meal.due > 0 && !meal.is_on_account;
  if (meal.closed_at || isOwing || !can('restaurant.ops.sessions.close')) return null;
  const isCooking = meal.orders.some(({ status }) => !['served', 'cancelled'].includes(status));
  const close = () =>
    confirmAction({
      title: t('close'),
      message: t(isCooking ? 'closeAskCooking' : 'closeAsk'),
      action: () => closeSession(meal.id).then(() => navigate(backTo)),
      done: t('closed'),
    });
  return (
    <Button variant={meal.total > 0 ? 'filled' : 'default'} onClick={close}>
      {t('close')}
    </Button>
  );
}

export function SessionActions({ meal }: { meal: Meal }) {
  const t = useTexts(sessionTexts);
  const { can } = usePermissions();
  const path = usePath();
  const askForBill = useAction(() => requestBill(meal.id), mealTexts.t('asked'));
  const canSeat = can('restaurant.ops.sessions.open');
  const hasTill = can('restaurant.cashier.unpaid.read');
  const canCall = meal.due > 0 && !meal.bill_requested_at && can('restaurant.ops.orders.create');
  const renew = () =>
    confirmAction({
      title: t('renew'),
      message: t('renewAsk'),
      action: () => renewJoinCode(meal.id),
      done: t('renewed'),
    });
  return (
    <>
      {hasTill && meal.due + meal.owed > 0 && (
        <Button component={Link} to={path(`till/${meal.id}`)}>
          {t(meal.due > 0 ? 'takePayment' : 'toTill')}
        </Button>
      )}
      {canCall && !hasTill && (
        <Button
          variant="default"
          loading={askForBill.isPending}
          onClick={() => askForBill.mutate()}
        >
          {t('callCashier')}
        </Button>
      )}
      <CloseButton meal={meal} backTo={path(`floor?branch=${meal.branch_id}`)} />
      <RowMenu
        name={meal.table}
        actions={[
          canCall &&
            hasTill && {
              label: t('callCashier'),
              icon: IconBell,
              onClick: () => askForBill.mutate(),
            },
          canSeat && {
            label: t('move'),
            icon: IconArrowsExchange,
            onClick: () => openDialog(t('move'), <MoveForm meal={meal} />),
          },
          canSeat && { label: t('renew'), icon: IconRefresh, onClick: renew },
        ]}
      />
    </>
  );
}
