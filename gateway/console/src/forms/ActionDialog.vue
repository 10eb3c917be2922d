<script setup lang="ts">
import { ElButton, ElDialog } from 'element-plus';
import { storeToRefs } from 'pinia';
import { nextTick, useTemplateRef, watch } from 'vue';
import { useRoute } from 'vue-router';
import RefusalAlert from '@/layout/RefusalAlert.vue';
import { useActions } from './actions-store';
import FormField from './FormField.vue';
import { t } from './phrases';

const store = useActions();
const { form, isOpen } = storeToRefs(store);
const element = useTemplateRef('element');
const route = useRoute();

watch(
  () => route.path,
  () => (isOpen.value = false),
);

async function focusOn(selector: string): Promise<void> {
  await nextTick();
  element.value?.querySelector<HTMLElement>(selector)?.focus();
}

async function submit(): Promise<void> {
  // The second click of a double click may come while the dialog is closing.
  if (!form.value || !isOpen.value) return;
  // A date that is half typed reads as empty, and an empty time would be taken for now.
  const halfTyped = [...(element.value?.querySelectorAll('input') ?? [])].filter(
    ({ validity }) => validity.badInput,
  );
  for (const { name } of halfTyped) form.value.problems[name] = t('notDate');
  if (halfTyped.length === 0) await store.submit(form.value);
  await focusOn('[aria-invalid=true]');
}
</script>

<template>
  <ElDialog
    v-model="isOpen"
    :title="form?.action.title ?? form?.action.label"
    width="min(32rem, 94vw)"
    top="8vh"
    transition="none"
    :close-on-click-modal="false"
    destroy-on-close
    @opened="focusOn('input, select, textarea, [type=submit]')"
  >
    <form v-if="form" ref="element" class="stack" novalidate @submit.prevent="submit">
      <p v-if="form.action.explanation">{{ form.action.explanation }}</p>
      <FormField
        v-for="(field, name) in form.fields"
        :key="name"
        v-model="form.entries[name]"
        :name="name"
        :field="field"
        :problem="form.problems[name]"
        @update:model-value="form.problems[name] && form.check(name)"
      />
      <RefusalAlert v-if="form.refusal" :refusal="form.refusal">{{
        form.action.advice
      }}</RefusalAlert>
      <p v-if="form.isSending && form.action.pending" role="status">{{ form.action.pending }}</p>
      <div class="buttons">
        <ElButton @click="isOpen = false">{{ t('cancel') }}</ElButton>
        <ElButton
          native-type="submit"
          :type="form.action.tone ?? 'primary'"
          :aria-busy="form.isSending"
        >
          {{
            form.refusal
              ? t('tryAgain')
              : form.action.label === t('edit')
                ? t('save')
                : form.action.label
          }}
        </ElButton>
      </div>
    </form>
  </ElDialog>
</template>
