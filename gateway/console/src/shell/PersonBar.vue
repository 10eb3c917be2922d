<script setup lang="ts">
import { ElButton } from 'element-plus';
import type { ViewerQuery } from '@/generated/api';
import { joined, tenantLocale } from '@/locale/format';
import LanguageChoice from '@/locale/LanguageChoice.vue';
import { looseTerm } from '@/locale/terms';
import { useViewer } from '@/sign-in/viewer';
import { t } from './phrases';

defineProps<{ person: ViewerQuery['viewer'] }>();
const viewer = useViewer();
</script>

<template>
  <div class="buttons">
    <div class="who">
      <p>
        <span>{{ person.name }}</span>
        <span class="note roles">{{ person.roles.map(looseTerm).join(', ') }}</span>
      </p>
      <p class="note">
        {{ joined([person.tenant, tenantLocale.currency, tenantLocale.timeZone]) }}
      </p>
    </div>
    <LanguageChoice />
    <ElButton @click="viewer.signOut">{{ t('signOut') }}</ElButton>
  </div>
</template>

<style scoped>
.who {
  margin-right: 4px;
  line-height: 1.25;
  text-align: right;
}
.roles {
  margin-left: 6px;
}
@media (width < 50rem) {
  .buttons {
    justify-content: flex-start;
    padding: 10px 0 0 10px;
    border-top: var(--rule);
  }
  .who {
    flex: 1 0 100%;
    text-align: left;
  }
}
</style>
