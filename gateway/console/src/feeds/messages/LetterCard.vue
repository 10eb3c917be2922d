<script setup lang="ts">
import type { LetterFragment } from '@/generated/api';
import { joined, time } from '@/locale/format';
import FailureCard from '../FailureCard.vue';
import { senderName } from '../senders/names';
import { letterActions, originOf } from './letters';
import { t } from './phrases';

defineProps<{ letter: LetterFragment; isOpen?: boolean }>();
</script>

<template>
  <FailureCard
    :error="letter.error"
    :about="
      joined([
        time(letter.receivedAt),
        senderName(letter.source),
        originOf(letter.origin),
        letter.controlId,
        t('attempts', { count: letter.attempts }),
      ])
    "
    :payload="letter.payload"
    :resolution="letter"
    :badge="letter.mendedAs ? 'MENDED' : undefined"
    :actions="letterActions(letter)"
    :is-open="isOpen"
  >
    <RouterLink v-if="letter.mendedAs" :to="`/messages/${letter.mendedAs.id}`">{{
      t('toMended')
    }}</RouterLink>
  </FailureCard>
</template>
