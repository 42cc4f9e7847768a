import { Paper, Text } from '@mantine/core';
import { Link } from 'react-router';
import surface from '../../../shared/ui/surface.module.css';

interface Props {
  label: string;
  value: string | number;
  hint?: string;
  /** Makes the whole tile a link. */
  to?: string;
}

/** One figure with its name. */
export function Tile({ label, value, hint, to }: Props) {
  const content = (
    <>
      <Text size="sm" c="dimmed">
        {label}
      </Text>
      <Text fz={{ base: 20, sm: 26 }} fw={700} c={value === 0 ? 'dimmed' : undefined}>
        {value}
      </Text>
      {hint && (
        <Text size="xs" c="dimmed">
          {hint}
        </Text>
      )}
    </>
  );
  return to ? (
    <Paper component={Link} to={to} withBorder p="md" className={surface.link}>
      {content}
    </Paper>
  ) : (
    <Paper role="group" aria-label={label} withBorder p="md">
      {content}
    </Paper>
  );
}
