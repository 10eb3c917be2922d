<script setup lang="ts">
import { ElButton } from 'element-plus';
import { computed, ref } from 'vue';
import { useActions } from '@/forms/actions-store';
import { type Entry, matching } from '@/forms/fields';
import FormField from '@/forms/FormField.vue';
import RefusalAlert from '@/layout/RefusalAlert.vue';
import { phrases } from '@/locale/language';
import LanguageChoice from '@/locale/LanguageChoice.vue';
import { looseTerm } from '@/locale/terms';
import { WORDS } from '@/locale/words';
import { signInRefusal } from './token';
import { useViewer } from './viewer';
import { demoToken } from './ways';

const t = phrases({
  ...WORDS,
  signIn: ['Sign in', 'Entrar', 'Se connecter'],
  withIssuer: [
    'Sign in with your hospital account',
    'Entrar con la cuenta del hospital',
    'Se connecter avec le compte de l’hôpital',
  ],
  demo: [
    'Try the demo hospital as',
    'Pruebe el hospital de demostración como',
    'Essayez l’hôpital de démonstration en tant que',
  ],
  token: ['Access token', 'Token de acceso', 'Jeton d’accès'],
  tokenHint: [
    'An administrator makes one on the server, with “wardledger token”.',
    'Un administrador lo genera en el servidor, con «wardledger token».',
    'Un administrateur en crée un sur le serveur, avec « wardledger token ».',
  ],
  issuerTokenHint: [
    'An access token from your hospital’s identity provider. Most people use the button above.',
    'Un token de acceso del proveedor de identidad del hospital. Lo habitual es usar el botón de arriba.',
    'Un jeton d’accès du fournisseur d’identité de l’hôpital. Le bouton ci-dessus suffit d’ordinaire.',
  ],
  unfinished: [
    'What you were entering is kept, if you are the one who signs in.',
    'Lo que estaba escribiendo se conserva, si es usted quien entra.',
    'Votre saisie en cours est conservée, si c’est vous qui vous reconnectez.',
  ],
  notToken: [
    'Paste the whole token: it has three parts, joined by dots.',
    'Pegue el token completo: tiene tres partes unidas por puntos.',
    'Collez le jeton entier : il a trois parties, séparées par des points.',
  ],
});

const viewer = useViewer();
const actions = useActions();
const pasted = ref<Entry>('');
const problem = ref<string>();
const field = computed(() => ({
  ...matching(t('token'), /^[\w-]+\.[\w-]+\.[\w-]+$/, t('notToken')),
  control: 'password' as const,
  hint: t(viewer.ways?.oidc ? 'issuerTokenHint' : 'tokenHint'),
}));

async function submit(): Promise<void> {
  const { data, error } = field.value.schema.safeParse(pasted.value);
  problem.value = error?.issues[0]?.message;
  if (data) await viewer.signIn(() => data);
}
</script>

<template>
  <main class="card stack" :aria-busy="viewer.isBusy">
    <div class="spread">
      <h1 class="brand">Wardledger</h1>
      <LanguageChoice />
    </div>
    <RefusalAlert v-if="signInRefusal" :refusal="signInRefusal">
      <ElButton v-if="signInRefusal.code === 'UNAVAILABLE'" size="small" @click="viewer.resume">{{
        t('tryAgain')
      }}</ElButton>
    </RefusalAlert>
    <p v-if="actions.isOpen">{{ t('unfinished') }}</p>
    <ElButton
      v-if="viewer.ways?.oidc"
      type="primary"
      size="large"
      @click="viewer.goToIssuer(actions.isOpen)"
      >{{ t('withIssuer') }}</ElButton
    >
    <template v-if="viewer.ways?.demoRoles.length">
      <h2>{{ t('demo') }}</h2>
      <div class="roles">
        <ElButton
          v-for="role in viewer.ways.demoRoles"
          :key="role"
          @click="viewer.signIn(() => demoToken(role))"
          >{{ looseTerm(role) }}</ElButton
        >
      </div>
    </template>
    <form class="stack" novalidate @submit.prevent="submit">
      <FormField v-model="pasted" :field="field" :problem="problem" />
      <div class="buttons">
        <span class="note" role="status">{{ viewer.isBusy ? t('loading') : '' }}</span>
        <ElButton native-type="submit" type="primary">{{ t('signIn') }}</ElButton>
      </div>
    </form>
  </main>
</template>

<style scoped>
main {
  gap: 18px;
  width: min(30rem, 94vw);
  margin: 10vh auto;
  padding: 28px;
}
.roles {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px;
}
</style>
