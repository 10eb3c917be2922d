<script setup lang="ts">
import { ElAlert } from 'element-plus';
import type { Refusal } from '@/graph/refusal';
import { type Phrase, say } from '@/locale/language';

const FAULT: Phrase = ['Something went wrong', 'Algo salió mal', 'Une erreur est survenue'];

/** By reason, else by code. The server's own sentence, which is in English, follows. */
const HEADINGS: Partial<Record<string, Phrase>> = {
  INSUFFICIENT_STOCK: ['Out of stock', 'Sin existencias', 'Rupture de stock'],
  SETTLEMENT_REQUIRED: [
    'Payment is needed first',
    'Primero hay que pagar',
    'Le paiement est requis',
  ],
  BAD_USER_INPUT: ['This was refused', 'Se ha rechazado', 'La demande est refusée'],
  UNAUTHENTICATED: ['Sign in again', 'Vuelva a identificarse', 'Reconnectez-vous'],
  FORBIDDEN: [
    'Your role does not allow this',
    'Su rol no lo permite',
    'Votre rôle ne le permet pas',
  ],
  NOT_FOUND: ['Not found', 'No encontrado', 'Introuvable'],
  CONFLICT: ['This cannot be done now', 'Ahora no se puede hacer', 'Impossible pour l’instant'],
  UNAVAILABLE: [
    'The service is unavailable',
    'El servicio no está disponible',
    'Le service est indisponible',
  ],
};

defineProps<{ refusal: Refusal }>();
</script>

<template>
  <ElAlert
    type="error"
    show-icon
    :closable="false"
    :title="say(HEADINGS[refusal.reason ?? ''] ?? HEADINGS[refusal.code] ?? FAULT)"
  >
    <p class="message">
      {{ refusal.message }} <code v-if="refusal.reason">{{ refusal.reason }}</code>
    </p>
    <slot />
  </ElAlert>
</template>

<style scoped>
.message {
  margin-bottom: 4px;
  white-space: pre-line;
}
</style>
