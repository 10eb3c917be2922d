<script setup lang="ts">
import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from 'chart.js';
import { onMounted, onUnmounted, useTemplateRef, watchEffect } from 'vue';
import { day, joined, money } from '@/locale/format';
import { t } from './phrases';

Chart.register(
  BarController,
  BarElement,
  CategoryScale,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
);

const { days } = defineProps<{
  days: { date: string; total: string; cumulativeTotal: string }[];
}>();
const canvas = useTemplateRef('canvas');
let chart: Chart<'bar' | 'line'> | undefined;

onMounted(() =>
  watchEffect(() => {
    if (!canvas.value) return;
    chart ??= new Chart<'bar' | 'line'>(canvas.value, {
      type: 'bar',
      data: { datasets: [] },
      options: {
        animation: false,
        maintainAspectRatio: false,
        interaction: { mode: 'index', intersect: false },
        scales: {
          x: { grid: { display: false }, ticks: { maxRotation: 0, autoSkipPadding: 12 } },
          y: { ticks: { maxTicksLimit: 5, callback: (value) => money(value) } },
        },
        plugins: {
          legend: { align: 'end', labels: { boxWidth: 12 } },
          tooltip: {
            callbacks: {
              label: ({ dataset, parsed }) => joined([dataset.label, money(parsed.y ?? 0)]),
            },
          },
        },
      },
    });
    chart.data = {
      labels: days.map(({ date }) => day(date)),
      datasets: [
        {
          type: 'line',
          label: t('cumulative'),
          data: days.map((it) => Number(it.cumulativeTotal)),
          borderColor: '#14635c',
          backgroundColor: '#14635c',
          borderWidth: 2,
        },
        {
          label: t('dayTotal'),
          data: days.map((it) => Number(it.total)),
          backgroundColor: '#9cc2be',
          maxBarThickness: 44,
        },
      ],
    };
    chart.update();
  }),
);
onUnmounted(() => chart?.destroy());
</script>

<template>
  <div class="card">
    <div class="plot"><canvas ref="canvas" role="img" :aria-label="t('chart')" /></div>
  </div>
</template>

<style scoped>
.plot {
  position: relative;
  height: 180px;
}
</style>
