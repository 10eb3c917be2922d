import { ElMessage } from 'element-plus';
import type { Component } from 'vue';
import { createRouter, createWebHashHistory, type RouteRecordRaw } from 'vue-router';
import { followVisits } from '@/layout/kept';
import type { Permission } from '@/sign-in/permissions';
import { STAY_TABS } from '@/stays/tabs';
import type { Module } from './modules';
import { t, type Title } from './phrases';

declare module 'vue-router' {
  interface RouteMeta {
    title?: Title;
    permission?: Permission;
    isUnknown?: boolean;
  }
}

type Load = () => Promise<Component>;

interface Screen {
  path: string;
  title: Title;
  permission?: Permission;
  /** The entry leaves the menu of a hospital that hides this module. */
  module?: Module;
  list: Load;
  /** The screen of one record of the list, at `path/:id`. */
  record?: Load;
  tabs?: RouteRecordRaw[];
}

export const MENU: { group: Title; screens: Screen[] }[] = [
  {
    group: 'care',
    screens: [
      { path: '/', title: 'board', list: () => import('@/wards/WardBoard.vue') },
      {
        path: '/patients',
        title: 'patients',
        list: () => import('@/patients/PatientList.vue'),
        record: () => import('@/patients/PatientPage.vue'),
      },
      {
        path: '/stays',
        title: 'stays',
        list: () => import('@/wards/StayList.vue'),
        record: () => import('@/stays/StayPage.vue'),
        tabs: STAY_TABS,
      },
      {
        path: '/outpatients',
        title: 'outpatients',
        module: 'OUTPATIENTS',
        list: () => import('@/checkout/OutpatientList.vue'),
      },
      {
        path: '/doses',
        title: 'dosesDue',
        module: 'PHARMACY',
        permission: 'medication:read',
        list: () => import('@/clinical/DosesDue.vue'),
      },
      {
        path: '/notifications',
        title: 'notifications',
        list: () => import('@/notifications/NotificationList.vue'),
      },
    ],
  },
  {
    group: 'billing',
    screens: [
      {
        path: '/invoices',
        title: 'invoices',
        permission: 'invoice:read',
        list: () => import('@/invoices/InvoiceList.vue'),
        record: () => import('@/invoices/InvoicePage.vue'),
      },
      {
        path: '/approvals',
        title: 'approvals',
        permission: 'billing:approve',
        list: () => import('@/review/ApprovalList.vue'),
      },
      {
        path: '/held-bills',
        title: 'heldBills',
        permission: 'invoice:create',
        list: () => import('@/review/HeldBills.vue'),
      },
      {
        path: '/payments',
        title: 'payments',
        permission: 'invoice:read',
        list: () => import('@/payments/PaymentList.vue'),
        record: () => import('@/payments/PaymentPage.vue'),
      },
      {
        path: '/cashier',
        title: 'cashierDay',
        permission: 'till:close',
        list: () => import('@/cashiers/CashierDay.vue'),
      },
      {
        path: '/ageing',
        title: 'ageing',
        permission: 'invoice:read',
        list: () => import('@/payments/AgeingReport.vue'),
        record: () => import('@/payments/PatientAccount.vue'),
      },
      {
        path: '/missed-charges',
        title: 'missedCharges',
        permission: 'invoice:read',
        list: () => import('@/review/MissedChargeReport.vue'),
      },
      {
        path: '/exports',
        title: 'exports',
        permission: 'invoice:export',
        list: () => import('@/invoices/ExportList.vue'),
      },
    ],
  },
  {
    group: 'insurers',
    screens: [
      {
        path: '/payer-claims',
        title: 'payerClaims',
        module: 'INSURANCE',
        permission: 'payer-claim:read',
        list: () => import('@/insurers/claims/ClaimWork.vue'),
        record: () => import('@/insurers/claims/ClaimPage.vue'),
      },
      {
        path: '/remittances',
        title: 'remittances',
        module: 'INSURANCE',
        permission: 'payer-claim:read',
        list: () => import('@/insurers/remittances/RemittanceList.vue'),
        record: () => import('@/insurers/remittances/RemittancePage.vue'),
      },
      {
        path: '/payers',
        title: 'payers',
        module: 'INSURANCE',
        permission: 'payer-claim:read',
        list: () => import('@/insurers/PayerList.vue'),
        record: () => import('@/insurers/PayerPage.vue'),
      },
    ],
  },
  {
    group: 'finance',
    screens: [
      {
        path: '/revenue',
        title: 'revenue',
        permission: 'report:read',
        list: () => import('@/reports/RevenueReport.vue'),
      },
      {
        path: '/uninvoiced',
        title: 'uninvoiced',
        permission: 'report:read',
        list: () => import('@/reports/UninvoicedCare.vue'),
      },
      {
        path: '/trial-balance',
        title: 'trialBalance',
        permission: 'report:read',
        list: () => import('@/reports/TrialBalance.vue'),
      },
      {
        path: '/journal',
        title: 'journal',
        permission: 'report:read',
        list: () => import('@/reports/JournalList.vue'),
      },
      {
        path: '/cashier-closes',
        title: 'cashierCloses',
        permission: 'report:read',
        list: () => import('@/cashiers/CloseList.vue'),
        record: () => import('@/cashiers/CashierDay.vue'),
      },
      {
        path: '/month-end',
        title: 'monthEnd',
        permission: 'report:read',
        list: () => import('@/reports/MonthEnd.vue'),
      },
    ],
  },
  {
    group: 'ramq',
    screens: [
      {
        path: '/claims',
        title: 'claims',
        module: 'CLAIMS',
        permission: 'claim:check',
        list: () => import('@/claims/RunList.vue'),
        record: () => import('@/claims/RunPage.vue'),
      },
      {
        path: '/claim-rules',
        title: 'claimRules',
        module: 'CLAIMS',
        permission: 'claim:check',
        list: () => import('@/claims/RulesAndCodes.vue'),
      },
    ],
  },
  {
    group: 'taxClaims',
    screens: [
      {
        path: '/reclamations',
        title: 'reclamations',
        module: 'RECLAMATIONS',
        permission: 'reclamation:read',
        list: () => import('@/reclamations/ReclamationList.vue'),
        record: () => import('@/reclamations/ReclamationPage.vue'),
      },
      {
        path: '/factures',
        title: 'factures',
        module: 'RECLAMATIONS',
        permission: 'reclamation:read',
        list: () => import('@/reclamations/FactureList.vue'),
        record: () => import('@/reclamations/FacturePage.vue'),
      },
      {
        path: '/clients',
        title: 'clients',
        module: 'RECLAMATIONS',
        permission: 'reclamation:read',
        list: () => import('@/reclamations/ClientList.vue'),
        record: () => import('@/reclamations/ClientPage.vue'),
      },
    ],
  },
  {
    group: 'setup',
    screens: [
      {
        path: '/setup',
        title: 'checklist',
        permission: 'billing:configure',
        list: () => import('@/setup/SetupChecklist.vue'),
      },
      {
        path: '/wards',
        title: 'wards',
        permission: 'catalogue:write',
        list: () => import('@/registers/WardList.vue'),
        record: () => import('@/registers/WardPage.vue'),
      },
      {
        path: '/departments',
        title: 'departments',
        permission: 'register:write',
        list: () => import('@/registers/DoctorList.vue'),
      },
      {
        path: '/charge-codes',
        title: 'chargeCodes',
        permission: 'catalogue:read',
        list: () => import('@/catalogue/ChargeCodes.vue'),
      },
      {
        path: '/tariffs',
        title: 'tariffs',
        permission: 'catalogue:write',
        list: () => import('@/tariffs/TariffList.vue'),
        record: () => import('@/tariffs/TariffPage.vue'),
      },
      {
        path: '/inventory',
        title: 'inventory',
        module: 'PHARMACY',
        permission: 'inventory:read',
        list: () => import('@/catalogue/InventoryList.vue'),
      },
      {
        path: '/psychotherapy-prices',
        title: 'therapyPrices',
        module: 'PSYCHOTHERAPY',
        permission: 'activity:read',
        list: () => import('@/catalogue/TherapyPrices.vue'),
      },
      {
        path: '/settings',
        title: 'settings',
        permission: 'billing:configure',
        list: () => import('@/settings/SettingsPage.vue'),
      },
    ],
  },
  {
    group: 'feeds',
    screens: [
      {
        path: '/senders',
        title: 'senders',
        module: 'FEEDS',
        permission: 'adt:intake',
        list: () => import('@/feeds/senders/SenderList.vue'),
        record: () => import('@/feeds/senders/SenderPage.vue'),
      },
      {
        path: '/messages',
        title: 'messageLog',
        module: 'FEEDS',
        permission: 'adt:intake',
        list: () => import('@/feeds/messages/MessageLog.vue'),
        record: () => import('@/feeds/messages/MessagePage.vue'),
      },
      {
        path: '/dead-letters',
        title: 'deadLetters',
        module: 'FEEDS',
        permission: 'adt:intake',
        list: () => import('@/feeds/messages/DeadLetters.vue'),
        record: () => import('@/feeds/messages/LetterPage.vue'),
      },
      {
        path: '/reported-charges',
        title: 'reportedCharges',
        module: 'FEEDS',
        permission: 'reported-charge:write',
        list: () => import('@/feeds/charges/ReportedCharges.vue'),
      },
    ],
  },
  {
    group: 'operations',
    screens: [
      {
        path: '/flags',
        title: 'flags',
        permission: 'adt:review',
        list: () => import('@/feeds/review/FeedReview.vue'),
      },
      {
        path: '/reads',
        title: 'readLog',
        permission: 'access-log:read',
        list: () => import('@/privacy/ReadLog.vue'),
      },
      {
        path: '/parked-events',
        title: 'parkedEvents',
        permission: 'billing:replay',
        list: () => import('@/feeds/ParkedEvents.vue'),
      },
    ],
  },
];

function routesOf({ path, title, permission, list, record, tabs = [] }: Screen): RouteRecordRaw[] {
  const meta = { title, permission };
  return [
    { path, meta, component: list },
    ...(record
      ? [{ path: `${path}/:id`, meta, component: record, props: true, children: tabs }]
      : []),
  ];
}

/** The screen is in the hash, so the gateway serves one page, and no id reaches a proxy's log. */
export const router = createRouter({
  history: createWebHashHistory('/'),
  routes: [
    ...MENU.flatMap(({ screens }) => screens.flatMap(routesOf)),
    { path: '/:unknown(.*)', meta: { isUnknown: true }, children: [] },
  ],
});

followVisits(router);

// A screen's code comes on first use, and an upgrade of the server takes the old files away.
router.onError(() => ElMessage.error(t('notFetched')));
