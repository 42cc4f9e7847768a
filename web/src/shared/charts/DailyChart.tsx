import '@mantine/charts/styles.layer.css';
import { BarChart } from '@mantine/charts';
import { Box, Paper, Text } from '@mantine/core';
import { formatAmount } from '../format/money';
import { formatDay } from '../format/time';
import { useLocale } from '../i18n/i18n';
import { valueAxis } from './axis';

interface Props<Key extends string> {
  title: string;
  days: ({ day: string } & Record<Key, number>)[];
  figure: Key;
  color?: string;
  format?: (value: number) => string;
}

/** One figure: its total over the period, and a bar for each day. */
export function DailyChart<Key extends string>(props: Props<Key>) {
  const { title, days, figure, color = 'jade.6', format = formatAmount } = props;
  const locale = useLocale();
  const values = days.map((day) => day[figure]);
  return (
    <Paper component="section" aria-label={title} withBorder p="md" miw={0}>
      <Text size="sm" c="dimmed">
        {title}
      </Text>
      <Text fz={26} fw={700}>
        {format(days.reduce((sum, day) => sum + day[figure], 0))}
      </Text>
      <Box mt="sm">
        <BarChart
          h={170}
          data={days.map((row) => ({ day: formatDay(row.day).slice(0, 5), value: row[figure] }))}
          dataKey="day"
          series={[{ name: 'value', label: title, color }]}
          valueFormatter={format}
          tickLine="none"
          xAxisProps={{ minTickGap: 24 }}
          yAxisProps={valueAxis(values, locale)}
          barChartProps={{ margin: { top: 10 } }}
          barProps={{ radius: 3, isAnimationActive: false }}
        />
      </Box>
    </Paper>
  );
}
