<script setup lang="ts">
import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Legend,
  LinearScale,
  Tooltip,
} from 'chart.js';
import { computed, onMounted, onUnmounted, useTemplateRef, watchEffect } from 'vue';
import { joined, money, number } from '@/locale/format';

Chart.register(BarController, BarElement, CategoryScale, Legend, LinearScale, Tooltip);

/** Neighbours differ in lightness too, for those who cannot tell hues apart. */
const COLOURS = [
  '#14635c',
  '#9cc2be',
  '#1f5596',
  '#e0b15c',
  '#7a3e6b',
  '#b9c3c4',
  '#ad2a2a',
  '#a9c4ea',
];
const [HEIGHT_PX, BAR_PX, AXIS_PX, LEGEND_PX] = [220, 28, 60, 50];

/** A picture of figures that the screen also gives in a table, which is what a screen reader reads. */
const { bars, series, sideways, counts } = defineProps<{
  label: string;
  /** What each bar is called. */
  bars: string[];
  /** One value for each bar. Several series are stacked. */
  series: { label: string; values: (string | number)[] }[];
  /** For bars with long names. */
  sideways?: boolean;
  /** The values are not money. */
  counts?: boolean;
}>();
const emit = defineEmits<{ choose: [bar: number, series: number] }>();

const canvas = useTemplateRef('canvas');
const heightPx = computed(() =>
  sideways ? AXIS_PX + BAR_PX * bars.length + (series.length > 1 ? LEGEND_PX : 0) : HEIGHT_PX,
);
const written = (value: string | number): string => (counts ? number(value) : money(value));
let chart: Chart<'bar'> | undefined;

onMounted(() =>
  watchEffect(() => {
    if (!canvas.value) return;
    chart ??= new Chart<'bar'>(canvas.value, { type: 'bar', data: { datasets: [] } });
    const [along, across] = sideways ? (['y', 'x'] as const) : (['x', 'y'] as const);
    chart.options = {
      animation: false,
      maintainAspectRatio: false,
      indexAxis: along,
      onClick: (_, [hit]) => hit && emit('choose', hit.index, hit.datasetIndex),
      scales: {
        [along]: {
          type: 'category',
          stacked: true,
          grid: { display: false },
          ticks: { maxRotation: 0, autoSkipPadding: 12, autoSkip: !sideways },
        },
        [across]: {
          type: 'linear',
          stacked: true,
          ticks: { maxTicksLimit: 5, maxRotation: 0, precision: 0, callback: written },
        },
      },
      plugins: {
        legend: { display: series.length > 1, align: 'end', labels: { boxWidth: 12 } },
        tooltip: {
          callbacks: {
            label: ({ dataset, parsed }) => joined([dataset.label, written(parsed[across] ?? 0)]),
          },
        },
      },
    };
    chart.data = {
      labels: [...bars],
      datasets: series.map(({ label, values }, index) => ({
        label,
        data: values.map(Number),
        backgroundColor: COLOURS[index % COLOURS.length],
        maxBarThickness: 56,
      })),
    };
    chart.update();
  }),
);
onUnmounted(() => chart?.destroy());
</script>

<template>
  <div class="card">
    <div class="plot" :style="{ height: `${heightPx}px` }">
      <canvas ref="canvas" role="img" :aria-label="label" />
    </div>
  </div>
</template>

<style scoped>
.plot {
  position: relative;
}
</style>
