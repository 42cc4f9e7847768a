import { Box, Text, UnstyledButton } from '@mantine/core';
import { IconArrowsMove, IconPlus } from '@tabler/icons-react';
import { useTexts } from '@/shared/i18n/texts';
import { Section } from '@/shared/ui/Section';
import { restaurantTexts } from '../../texts';
import classes from '../floor/Plan.module.css';
import { emptyCells, standsAt } from '../floor/plan';
import type { Table } from './api';
import { layoutTexts } from './texts';

interface Props {
  area: string;
  tables: Table[];
  selected?: Table;
  onSelect: (id?: string) => void;
  /** An empty cell was chosen, or had the selected table dropped on it. */
  onPlace: (place: Pick<Table, 'area' | 'x' | 'y'>) => void;
}

/** Dragging is for a mouse. Choosing a table and then a cell does the same by touch or keyboard. */
export function AreaEditor({ area, tables, selected, onSelect, onPlace }: Props) {
  const t = useTexts(layoutTexts);
  const depth = Math.max(...tables.map(({ y }) => y)) + 2;
  return (
    <Section title={area}>
      <Box className={classes.plan} mod="editing">
        {tables.map((table) => (
          <UnstyledButton
            key={table.id}
            className={classes.table}
            mod={{ shape: table.shape }}
            style={standsAt(table)}
            aria-pressed={table === selected}
            draggable
            onDragStart={(event) => {
              event.dataTransfer.setData('text/plain', table.name);
              onSelect(table.id);
            }}
            onClick={() => onSelect(table === selected ? undefined : table.id)}
          >
            <Text span fw={700} lh={1.1} fz={{ base: 'sm', sm: 'lg' }}>
              {table.name}
            </Text>
            <Text span inherit c="dimmed" visibleFrom="xs">
              {restaurantTexts.t('seats', { count: table.seats })}
            </Text>
          </UnstyledButton>
        ))}
        {emptyCells(tables, depth).map(({ x, y }) => (
          <UnstyledButton
            key={`${x},${y}`}
            className={classes.cell}
            style={standsAt({ x, y })}
            aria-label={t(selected ? 'moveHere' : 'addHere', { row: y + 1, column: x + 1 })}
            onClick={() => onPlace({ area, x, y })}
            onDragOver={(event) => selected && event.preventDefault()}
            onDrop={(event) => {
              event.preventDefault();
              onPlace({ area, x, y });
            }}
          >
            {selected ? <IconArrowsMove size={16} /> : <IconPlus size={16} />}
          </UnstyledButton>
        ))}
      </Box>
    </Section>
  );
}
