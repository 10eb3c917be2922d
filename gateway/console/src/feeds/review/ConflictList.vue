<script setup lang="ts">
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import EmptyState from '@/layout/EmptyState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { joined, patientName, time } from '@/locale/format';
import DataTable from '@/tables/DataTable.vue';
import PagedList from '@/tables/PagedList.vue';
import { fieldName } from '../vocabulary';
import { t } from './phrases';

type Conflict = api.ConflictsQuery['adtConflicts']['nodes'][number];

const { resolved } = defineProps<{ resolved: boolean }>();
const conflicts = usePages(
  api.Conflicts,
  () => ({ resolved }),
  (data) => data.adtConflicts,
);

/** The graph gives an address as JSON. */
function inWords(name: string, value: string | null): string | null {
  if (name !== 'address' || !value) return value;
  const { line, city, state, postalCode, country } = JSON.parse(value) as api.PatientAddressInput;
  return joined([line, city, state, postalCode, country], ', ');
}

function choices({ id, kind, resolvedAt }: Conflict): Action[] {
  const isDetails = kind === 'DEMOGRAPHIC_MISMATCH';
  const closing = (label: string, explanation: string, takeTheirs: boolean): Action =>
    action({
      label,
      explanation,
      fields: () => ({ notes: field.paragraph(t('notes'), 1000) }),
      run: ({ notes }, send) => send(api.ConflictResolve, { id, notes, takeTheirs }),
    });
  if (resolvedAt) return [];
  return isDetails
    ? [
        closing(t('keepOurs'), t('keepEffect'), false),
        closing(t('takeTheirs'), t('takeEffect'), true),
      ]
    : [closing(t('resolve'), t('visitEffect'), false)];
}
</script>

<template>
  <PagedList v-slot="{ rows }" :pages="conflicts">
    <EmptyState v-if="rows.length === 0" :message="t('noConflicts')" />
    <article v-for="conflict in rows" :key="conflict.id" class="card">
      <TitledSection
        :title="joined([patientName(conflict.patient), conflict.patient.mrn])"
        :actions="choices(conflict)"
      >
        <p>
          {{ joined([t(conflict.kind), time(conflict.raisedAt)]) }}
          <RouterLink v-if="conflict.admission" :to="`/stays/${conflict.admission.id}`">{{
            conflict.admission.visitNumber
          }}</RouterLink>
        </p>
        <DataTable
          :label="t(conflict.kind)"
          :rows="conflict.differences"
          empty=""
          :columns="[
            { label: t('detail'), text: (it) => fieldName(it.field) },
            { label: t('ours'), text: (it) => inWords(it.field, it.ours) },
            { label: t('theirs'), text: (it) => inWords(it.field, it.theirs) },
          ]"
        />
        <p v-if="conflict.resolvedAt">
          {{
            joined([time(conflict.resolvedAt), conflict.resolvedByName, conflict.resolutionNotes])
          }}
        </p>
      </TitledSection>
    </article>
  </PagedList>
</template>
