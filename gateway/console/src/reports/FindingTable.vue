<script setup lang="ts">
import type { CheckedBooksFragment } from '@/generated/api';
import DataTable from '@/tables/DataTable.vue';
import { t } from './phrases';

defineProps<{ label: string; findings: CheckedBooksFragment['discrepancies'] }>();

/** A subject is a document's number, an account, or an id that says nothing to a person. */
const isId = (subject: string): boolean => /^[\da-f-]{36}$/.test(subject);

function placeOf(subject: string): string | null {
  if (/^(INV|CN)-\d+-\d+$/.test(subject)) return `/invoices?search=${subject}`;
  return /^PAY-\d+-\d+$/.test(subject) ? `/payments?search=${subject}` : null;
}
</script>

<template>
  <DataTable
    v-if="findings.length > 0"
    :label="label"
    :rows="findings"
    empty=""
    :columns="[
      {
        label: t('concerns'),
        text: (it) => !isId(it.subject) && it.subject,
        to: (it) => placeOf(it.subject),
        note: (it) => isId(it.subject) && it.subject,
      },
      { label: t('finding'), text: (it) => it.message, note: (it) => it.check },
    ]"
  />
</template>
