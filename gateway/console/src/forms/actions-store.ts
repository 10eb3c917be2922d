import { ElMessage } from 'element-plus';
import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import { somethingChanged } from '@/graph/freshness';
import type { Action } from './action';
import { type Form, startForm } from './form';
import { t } from './phrases';

/** There is one dialog for the whole app, so a row that is read again cannot close it. */
export const useActions = defineStore('actions', () => {
  const router = useRouter();
  const form = shallowRef<Form>();
  const isOpen = ref(false);

  /** `opener` is the dialog that it was started from, which it then closes. */
  async function submit(attempt: Form, opener = attempt): Promise<void> {
    const outcome = await attempt.submit();
    if (!outcome) return;
    if (opener === form.value) isOpen.value = false;
    if (!attempt.action.isReadOnly) {
      ElMessage({
        type: 'success',
        ...(outcome.isPartial && { type: 'warning', duration: 0, showClose: true }),
        message: outcome.message ?? t('done', { what: attempt.action.label }),
        grouping: true,
      });
      somethingChanged();
    }
    if (outcome.goTo) await router.push(outcome.goTo);
    if (outcome.next) await start(outcome.next);
  }

  async function start(action: Action): Promise<void> {
    const attempt = startForm(action);
    if (!action.fields && !action.explanation) {
      await submit(attempt, isOpen.value && !action.isReadOnly ? form.value : attempt);
      // With no dialog of its own, a refusal gets one, from which it can be tried again.
      if (!attempt.refusal && !attempt.preview) return;
    }
    // Under this dialog, the last one's "recorded" would be taken for its own.
    ElMessage.closeAll('success');
    form.value = attempt;
    isOpen.value = true;
  }

  return { form, isOpen, start, submit };
});
