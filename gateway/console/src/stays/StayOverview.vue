<script setup lang="ts">
import { ElTimeline, ElTimelineItem } from 'element-plus';
import { computed } from 'vue';
import TitledSection from '@/layout/TitledSection.vue';
import { joined, place, time } from '@/locale/format';
import { looseTerm, term } from '@/locale/terms';
import { useViewer } from '@/sign-in/viewer';
import DailyBalance from './DailyBalance.vue';
import { t } from './phrases';
import type { Stay } from './tabs';

const { stay } = defineProps<{ stay: Stay }>();
const viewer = useViewer();

const events = computed(() =>
  [
    ...stay.movements.map(({ at, kind, type, location, outsideStay }) => ({
      at,
      what: term(kind),
      detail: joined([
        place(location) || term(type),
        looseTerm(location?.bedType ?? ''),
        outsideStay && t('outsideStay'),
      ]),
    })),
    ...stay.leaves.flatMap(({ from, until }) => [
      { at: from, what: t('wentOnLeave'), detail: '' },
      ...(until ? [{ at: until, what: t('return'), detail: '' }] : []),
    ]),
    ...(stay.dischargedAt ? [{ at: stay.dischargedAt, what: t('discharged'), detail: '' }] : []),
  ].sort((left, right) => left.at.localeCompare(right.at)),
);
</script>

<template>
  <div class="overview">
    <DailyBalance v-if="viewer.may('billing:read')" :id="stay.id" class="balance" />
    <TitledSection :title="t('timeline')" class="timeline">
      <div class="card">
        <ElTimeline>
          <ElTimelineItem
            v-for="({ at, what, detail }, index) in events"
            :key="index"
            :timestamp="time(at)"
            type="primary"
          >
            <p class="strong">{{ what }}</p>
            <p>{{ detail }}</p>
          </ElTimelineItem>
        </ElTimeline>
      </div>
    </TitledSection>
  </div>
</template>

<style scoped>
.overview {
  display: flex;
  flex-wrap: wrap;
  gap: 20px;
}
.balance {
  flex: 4 1 32rem;
  min-width: 0;
}
.timeline {
  flex: 1 1 14rem;
}
.card .el-timeline {
  margin: 6px 0 -14px;
  padding: 0;
}
</style>
