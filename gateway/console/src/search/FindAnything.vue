<!-- The combobox of the ARIA Authoring Practices: the focus stays in the box, and the arrows move the choice. -->
<script setup lang="ts">
import { computed, nextTick, onUnmounted, ref, useId, useTemplateRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import { inOneLine } from '@/locale/refusals';
import { useViewer } from '@/sign-in/viewer';
import type { Hit } from './parts';
import { t } from './phrases';
import { useSearch } from './use-search';

const router = useRouter();
const viewer = useViewer();
const id = useId();
const box = useTemplateRef('box');
const typed = ref('');
const hasFocus = ref(false);
const results = useSearch(typed);

const hits = computed(() => results.value.flatMap((result) => result.hits));
const isLoading = computed(() => results.value.some((result) => result.isLoading));
const failed = computed(() => results.value.filter(({ refusal }) => refusal));
const isOpen = computed(() => hasFocus.value && results.value.length > 0);
const moved = ref<Hit>();
const chosen = computed(() => hits.value.find((hit) => hit === moved.value) ?? hits.value[0]);
const idOf = (hit: Hit): string => `${id}-${hits.value.indexOf(hit)}`;

async function move(by: number): Promise<void> {
  const at = chosen.value ? hits.value.indexOf(chosen.value) : 0;
  moved.value = hits.value.at((at + by) % hits.value.length);
  await nextTick();
  if (moved.value) document.getElementById(idOf(moved.value))?.scrollIntoView({ block: 'nearest' });
}

async function open(hit: Hit | undefined): Promise<void> {
  if (!hit) return;
  typed.value = '';
  box.value?.blur();
  await router.push(hit.to);
}

/** A scanner types a number and Enter at once, before anything has been found. */
const isAwaited = ref(false);
function enter(): void {
  if (isLoading.value && !moved.value) isAwaited.value = true;
  else void open(chosen.value);
}
watch(typed, () => ([isAwaited.value, moved.value] = [false, undefined]));
watch(isLoading, (loading) => {
  if (!loading && isAwaited.value && hits.value.length === 1) void open(hits.value[0]);
});

function onKey(event: KeyboardEvent): void {
  const { target, key, ctrlKey, metaKey } = event;
  const isIn = (selector: string): boolean =>
    target instanceof Element && !!target.closest(selector);
  const isAsked =
    ctrlKey || metaKey ? key === 'k' : key === '/' && !isIn('input, textarea, select');
  if (!isAsked || isIn('[role=dialog]')) return;
  event.preventDefault();
  box.value?.select();
  box.value?.focus();
}
addEventListener('keydown', onKey);
onUnmounted(() => removeEventListener('keydown', onKey));
</script>

<template>
  <div class="find" role="search">
    <input
      ref="box"
      v-model="typed"
      role="combobox"
      autocomplete="off"
      enterkeyhint="search"
      maxlength="100"
      aria-keyshortcuts="/ Control+K"
      :aria-label="t('anything')"
      :placeholder="t(viewer.may('invoice:read') ? 'billingHint' : 'wardHint')"
      :aria-expanded="isOpen && hits.length > 0"
      :aria-controls="id"
      :aria-activedescendant="isOpen && chosen ? idOf(chosen) : undefined"
      @focus="hasFocus = true"
      @blur="hasFocus = false"
      @keydown.down.prevent="move(1)"
      @keydown.up.prevent="move(-1)"
      @keydown.enter.prevent="enter"
      @keydown.esc="typed = ''"
    />
    <kbd v-if="!hasFocus && !typed" aria-hidden="true">/</kbd>
    <!-- A click here must not take the focus, which would close it first. -->
    <div v-if="isOpen" class="results" @mousedown.prevent>
      <div v-if="hits.length > 0" :id="id" role="listbox" :aria-label="t('anything')">
        <div
          v-for="{ name, hits: ofPart, hasMore } in results.filter((it) => it.hits.length > 0)"
          :key="name"
          role="group"
          :aria-label="t(name)"
        >
          <p class="spread note" aria-hidden="true">
            <span class="strong">{{ t(name) }}</span>
            <span v-if="hasMore">{{ t('more') }}</span>
          </p>
          <a
            v-for="hit in ofPart"
            :id="idOf(hit)"
            :key="hit.to"
            role="option"
            tabindex="-1"
            :href="router.resolve(hit.to).href"
            :aria-selected="hit === chosen"
            @click.exact.prevent="open(hit)"
          >
            <span>{{ hit.title }}</span> <span class="note">{{ hit.note }}</span>
          </a>
        </div>
      </div>
      <div role="status">
        <p v-for="{ name, refusal } in failed" :key="name" class="problem">
          {{ t(name) }} – {{ refusal && inOneLine(refusal) }}
        </p>
        <p v-if="isLoading" class="note">{{ t('loading') }}</p>
        <p v-else-if="hits.length > 0" class="unseen">{{ t('found', { count: hits.length }) }}</p>
        <p v-else-if="failed.length < results.length" class="note">{{ t('noMatch') }}</p>
      </div>
    </div>
  </div>
</template>

<style scoped>
.find {
  position: relative;
  flex: 0 1 24rem;
}
input {
  width: 100%;
  height: 32px;
  padding: 0 30px;
  border: 1px solid var(--el-border-color);
  border-radius: 4px;
  background: url('./lens.svg?no-inline') 9px / 14px no-repeat;
  color: inherit;
  font: inherit;
}
input::placeholder {
  color: var(--el-text-color-placeholder);
}
input:focus {
  outline: 2px solid var(--el-color-primary);
  outline-offset: -1px;
}
kbd {
  position: absolute;
  top: 7px;
  right: 8px;
  padding: 0 5px;
  border: var(--rule);
  border-radius: 3px;
  color: var(--quiet);
  font-size: 11px;
  pointer-events: none;
}
.results {
  position: absolute;
  z-index: 10;
  top: 36px;
  width: min(34rem, 100vw - 24px);
  max-height: 80vh;
  padding: 4px;
  overflow-y: auto;
  border: var(--rule);
  border-radius: 6px;
  background: white;
  box-shadow: 0 6px 20px rgb(0 0 0 / 12%);
}
p {
  padding: 6px 8px 4px;
}
a {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  justify-content: space-between;
  gap: 0 12px;
  padding: 6px 8px;
  border-radius: 4px;
  color: inherit;
  text-decoration: none;
}
a:hover,
a[aria-selected='true'] {
  background: var(--el-color-primary-light-9);
}
@media (width < 50rem) {
  .find {
    flex: 1;
  }
  kbd {
    display: none;
  }
}
</style>
