<script setup lang="ts">
import { ElButton, ElDialog } from 'element-plus';
import { storeToRefs } from 'pinia';
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import { useRoute } from 'vue-router';
import RefusalAlert from '@/layout/RefusalAlert.vue';
import WarningList from '@/layout/WarningList.vue';
import { useActions } from './actions-store';
import FormFields from './FormFields.vue';
import FormFigures from './FormFigures.vue';
import { t } from './phrases';
import StatedFacts from './StatedFacts.vue';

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

const isWide = computed(
  () =>
    form.value?.preview?.isWide ??
    form.value?.action.isWide ??
    Object.values(form.value?.fields ?? {}).some((it) => it.rows),
);

const submitLabel = computed(() => {
  if (!form.value) return '';
  const { refusal, preview, action } = form.value;
  if (refusal) return t('tryAgain');
  return preview?.confirm ?? (action.label === t('edit') ? t('save') : action.label);
});

/** A preview takes the focus itself, so that a second Enter does not confirm what nobody has read. */
const focusFirst = (): Promise<void> =>
  focusOn(form.value?.preview ? '.preview' : 'input, select, textarea, [type=submit]');

/** An action may be started from another's preview, and must not inherit its controls. */
const formKey = ref(0);
watch(form, () => formKey.value++);
// Not while it opens, or the dialog would forget which button to give the focus back to.
watch(
  [isOpen, form, () => form.value?.preview],
  ([open], [wasOpen]) => open && wasOpen && focusFirst(),
);

/** Nor does the second click of a double click. */
function ignoreRepeat(click: MouseEvent): void {
  if (click.detail > 1) click.preventDefault();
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
    :width="`min(${isWide ? 52 : 32}rem, 94vw)`"
    top="8vh"
    transition="none"
    :close-on-click-modal="false"
    destroy-on-close
    @opened="focusFirst"
  >
    <form
      v-if="form"
      :key="formKey"
      ref="element"
      class="stack"
      novalidate
      @submit.prevent="submit"
    >
      <StatedFacts v-if="form.action.facts" :facts="form.action.facts" />
      <p v-if="form.action.explanation">{{ form.action.explanation }}</p>
      <div v-if="form.preview" class="preview stack" tabindex="-1">
        <p v-if="form.preview.summary">{{ form.preview.summary }}</p>
        <WarningList :warnings="form.preview.warnings ?? []" />
        <StatedFacts :facts="form.preview.facts ?? []" />
        <component :is="form.preview.view" v-if="form.preview.view" />
      </div>
      <div v-if="form.action.fields" v-show="!form.preview" class="stack">
        <FormFields
          :fields="form.fields"
          :entries="form.entries"
          :problems="form.problems"
          @enter="form.enter"
        />
        <FormFigures v-if="form.action.figures || form.action.liveFigures" :form="form" />
      </div>
      <RefusalAlert v-if="form.refusal" :refusal="form.refusal" :label-of="form.labelOf">{{
        form.action.advice
      }}</RefusalAlert>
      <p v-if="form.isSending && form.action.pending" role="status">{{ form.action.pending }}</p>
      <div class="buttons">
        <ElButton @click="isOpen = false">{{
          t(form.preview?.isBlocked && !form.action.fields ? 'close' : 'cancel')
        }}</ElButton>
        <ElButton v-if="form.preview && form.action.fields" @click="form.preview = null">{{
          t('goBack')
        }}</ElButton>
        <ElButton
          v-if="!form.preview?.isBlocked"
          native-type="submit"
          :type="form.action.tone ?? 'primary'"
          :aria-busy="form.isSending"
          @click="ignoreRepeat"
        >
          {{ submitLabel }}
        </ElButton>
      </div>
    </form>
  </ElDialog>
</template>

<style scoped>
.preview {
  outline: none;
}
</style>
