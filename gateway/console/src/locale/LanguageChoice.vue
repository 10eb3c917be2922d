<script setup lang="ts">
import { language, LANGUAGES, say } from './language';
</script>

<template>
  <select v-model="language" :aria-label="say(['Language', 'Idioma', 'Langue'])">
    <option v-for="(name, code) in LANGUAGES" :key="code" :value="code" :lang="code">
      {{ name }}
    </option>
  </select>
</template>
