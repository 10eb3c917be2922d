<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import EmptyState from '@/layout/EmptyState.vue';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { joined } from '@/locale/format';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import { saveBed, saveRoom, saveWard } from './entries';
import { t } from './phrases';
import RateTable from './RateTable.vue';

const { id } = defineProps<{ id: string }>();
const register = useQuery(api.WardRegister, () => ({}));
const rates = useQuery(api.RoomRates, () => ({}));
const ward = computed(() => register.data?.wards.find((it) => it.id === id));

type Place = Pick<api.BedInput, 'roomCode' | 'code'>;

const nameOf = ({ roomCode, code }: Place): string => joined([roomCode, code], ' / ');
const byName = (one: Place, other: Place): number =>
  nameOf(one).localeCompare(nameOf(other), undefined, { numeric: true });
</script>

<template>
  <QueryState v-slot="{ data }" :query="register">
    <TitledSection
      v-if="ward"
      main
      :title="ward.name"
      :states="[!ward.active && 'INACTIVE']"
      :actions="[saveWard(data, ward)]"
    >
      <FactList
        layout="details"
        :of="ward"
        :facts="[
          { label: t('code'), text: (it) => it.code },
          { label: t('department'), text: (it) => it.department?.name },
          { label: t('bedType'), term: (it) => it.bedType },
        ]"
      />
      <QueryState v-slot="{ data: { roomRates } }" :query="rates">
        <RateTable :rates="roomRates.filter(({ wardCode }) => wardCode === ward?.code)" />
      </QueryState>
      <div class="columns">
        <TitledSection :title="t('rooms')" :actions="[saveRoom(ward)]">
          <DataTable
            :label="t('rooms')"
            :rows="[...ward.rooms].sort(byName)"
            :empty="t('noRooms')"
            :columns="[
              { label: t('room'), text: nameOf, badges: (it) => [!it.active && 'INACTIVE'] },
              { label: t('chargeCode'), text: (it) => it.chargeCode },
              { label: t('ownRate'), money: (it) => it.price },
              { label: t('actions'), actions: (it) => (ward ? [saveRoom(ward, it)] : []) },
            ]"
          />
        </TitledSection>
        <TitledSection :title="t('beds')" :actions="[saveBed(ward)]">
          <DataTable
            :label="t('beds')"
            :rows="[...ward.beds].sort(byName)"
            :empty="t('noBeds')"
            :columns="[
              { label: t('bed'), text: nameOf, badges: (it) => [!it.active && 'INACTIVE'] },
              { label: t('bedType'), term: (it) => it.bedType ?? ward?.bedType },
              { label: t('actions'), actions: (it) => (ward ? [saveBed(ward, it)] : []) },
            ]"
          />
        </TitledSection>
      </div>
    </TitledSection>
    <EmptyState v-else :message="t('notFound')" />
  </QueryState>
</template>
