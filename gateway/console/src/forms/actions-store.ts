import { ElMessage } from 'element-plus';
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import { somethingChanged } from '@/graph/freshness';
import { translated } from '@/locale/translated';
import { useViewer } from '@/sign-in/viewer';
import type { Action } from './action';
import { type Form, startForm } from './form';
import { t } from './phrases';

/** There is one dialog for the whole app, so a row that is read again cannot close it. */
export const useActions = defineStore('actions', () => {
  const router = useRouter();
  const form = shallowRef<Form>();
  const isOpen = ref(false);
  const viewer = useViewer();

  // It outlasts a token that runs out, with its entries and its key, but only for the same person.
  watch(
    () => viewer.sitting,
    () => ([form.value, isOpen.value] = [undefined, false]),
    { flush: 'sync' },
  );

  /** `opener` is the dialog that it was started from, which it then closes. */
  async function submit(attempt: Form, opener = attempt): Promise<void> {
    const outcome = await attempt.submit();
    if (!outcome) return;
    if (opener === form.value) isOpen.value = false;
    if (!attempt.action.isReadOnly) {
      ElMessage({
        type: 'success',
        ...(outcome.isPartial && { type: 'warning', duration: 0, showClose: true }),
        message: outcome.message
          ? translated(outcome.message)
          : t('done', { what: attempt.action.label }),
        grouping: true,
      });
      somethingChanged();
    }
    if (outcome.goTo) await router.push(outcome.goTo);
    if (outcome.next) await start(outcome.next);
  }

  async function start(action: Action): Promise<void> {
    const [attempt, sitting] = [startForm(action), viewer.sitting];
    if (!action.fields && !action.explanation) {
      await submit(attempt, isOpen.value && !action.isReadOnly ? form.value : attempt);
      // With no dialog of its own, a refusal gets one, from which it can be tried again.
      if ((!attempt.refusal && !attempt.preview) || sitting !== viewer.sitting) return;
    }
    // Under this dialog, the last one's "recorded" would be taken for its own.
    ElMessage.closeAll('success');
    form.value = attempt;
    isOpen.value = true;
  }

  return { form, isOpen, start, submit };
});
