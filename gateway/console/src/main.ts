import { createPinia } from 'pinia';
import { type Component, createApp } from 'vue';
import './shell/theme.css';
import './shell/layout.css';
import ConsoleApp from './shell/ConsoleApp.vue';
import { router } from './shell/router';

createApp(ConsoleApp as Component)
  .use(createPinia())
  .use(router)
  .mount('#app');
