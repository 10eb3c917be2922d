import type { RouteRecordRaw } from 'vue-router';
import type { StayQuery } from '@/generated/api';

/** Each tab is given the stay that its page has read. */
export type Stay = NonNullable<StayQuery['admission']>;

export const STAY_TABS = [
  {
    path: '',
    name: 'overview',
    meta: { permission: undefined },
    component: () => import('./StayOverview.vue'),
  },
  {
    path: 'charges',
    name: 'charges',
    meta: { permission: 'billing:read' },
    component: () => import('./ChargeList.vue'),
  },
  {
    path: 'orders',
    name: 'orders',
    meta: { permission: 'order:read', module: 'PHARMACY' },
    component: () => import('@/clinical/OrderList.vue'),
  },
  {
    path: 'psychotherapy',
    name: 'psychotherapy',
    meta: { permission: 'activity:read', module: 'PSYCHOTHERAPY' },
    component: () => import('@/clinical/ActivityList.vue'),
  },
  {
    path: 'review',
    name: 'review',
    meta: { permission: 'invoice:read' },
    component: () => import('@/review/BillReview.vue'),
  },
  {
    path: 'corrections',
    name: 'corrections',
    meta: { permission: 'stay:admit' },
    component: () => import('./StayCorrections.vue'),
  },
] as const satisfies RouteRecordRaw[];
