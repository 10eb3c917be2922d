<script setup lang="ts">
import { ElConfigProvider } from 'element-plus';
import en from 'element-plus/es/locale/lang/en';
import es from 'element-plus/es/locale/lang/es';
import fr from 'element-plus/es/locale/lang/fr';
import { ref } from 'vue';
import { language } from '@/locale/language';
import SignIn from '@/sign-in/SignIn.vue';
import { useViewer } from '@/sign-in/viewer';
import SignedIn from './SignedIn.vue';

const viewer = useViewer();
const hasResumed = ref(false);
void viewer.resume().then(() => (hasResumed.value = true));
</script>

<template>
  <ElConfigProvider :locale="{ en, es, fr }[language]" :message="{ placement: 'bottom', max: 3 }">
    <SignedIn v-if="viewer.person" :key="viewer.sitting" :person="viewer.person" />
    <SignIn v-else-if="hasResumed" />
  </ElConfigProvider>
</template>
