import { createPinia } from 'pinia';
import { createApp } from 'vue';
import './shell/theme.css';
import './shell/layout.css';
import ConsoleApp from './shell/ConsoleApp.vue';
import { router } from './shell/router';

createApp(ConsoleApp).use(createPinia()).use(router).mount('#app');
