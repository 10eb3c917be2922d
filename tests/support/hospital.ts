import { adt, sendAll } from './hl7.js';
import { operation } from './operations.js';
import { eventually, unique } from './servers.js';

export type Hospital = Awaited<ReturnType<typeof openHospital>>;

const ROOM_RATES = { 'ROOM-GENERAL': '1500.00', 'ROOM-ICU': '5000.00' };

export const BILL = `id visitNumber status
  balance { total days { date total cumulativeTotal charges { type description quantity unitPrice total } } }
  chargeHistory { id }
  billing { billedThrough stale closedUnbilled unpricedDays { date chargeCode } }
  invoices { id kind number status subtotal tax total credited balance original { number } }`;

/** A client for one tenant and role. A refusal is thrown, with its code, reason and fields. */
export function client(server, tenant: string, roles: string[], headers = {}) {
  async function allHeaders() {
    const token = await server.key.sign({ userId: 'u1', name: 'Test User', tenant, roles });
    return { 'content-type': 'application/json', authorization: `Bearer ${token}`, ...headers };
  }

  async function raw(query: string, variables?) {
    const response = await fetch(`${server.url}/graphql`, {
      method: 'POST',
      headers: await allHeaders(),
      body: JSON.stringify({ query, variables }),
    });
    return response.json();
  }

  async function graph(query: string, variables?) {
    const { data, errors } = await raw(query, variables);
    if (errors) throw Object.assign(new Error(errors[0].message), errors[0].extensions);
    return Object.values(data)[0];
  }

  const call = (name: string, args: object, selection = 'id') =>
    graph(operation(name, args, selection), args);
  const mutate = (name: string, input: object, selection?: string) =>
    call(name, { input }, selection);

  async function get(path: string) {
    const response = await fetch(server.url + path, { headers: await allHeaders() });
    return {
      status: response.status,
      headers: response.headers,
      body: Buffer.from(await response.arrayBuffer()),
    };
  }

  /** Posts to a route beside the graph. */
  async function post(path: string, body: unknown) {
    const response = await fetch(server.url + path, {
      method: 'POST',
      headers: await allHeaders(),
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    return { http: response.status, ...(await response.json()) };
  }

  return { raw, graph, call, mutate, get, post };
}

/** A new tenant with billing on, two room rates, and a registered sender. */
export async function openHospital(server, options = {}) {
  const { tenant = unique('t'), settings = {}, rates = ROOM_RATES, source = {} } = options;
  const admin = client(server, tenant, ['ADMIN']);
  const { graph, mutate } = admin;
  const sender = {
    application: unique('HIS'),
    facility: 'WARDS',
    timeZone: settings?.timeZone ?? 'UTC',
    ...source,
  };

  const configure = (input) => mutate('billingSettingsUpdate', input, 'enabled');
  const addCode = (code, basePrice, more = {}) =>
    mutate('chargeCodeCreate', { code, name: code, category: 'ROOM', basePrice, ...more });

  if (settings) await configure({ enabled: true, ...settings });
  for (const [code, price] of Object.entries(rates)) await addCode(code, price);
  const { id: sourceId } = await mutate('adtSourceSave', sender);

  const message = (trigger: string, fields = {}) =>
    adt(trigger, { application: sender.application, ...fields });
  const send = (...messages) => sendAll(server.mllpPort, messages);
  const stay = (visit = 'V1', selection = BILL) =>
    graph(`query ($visit: String) { admission(visitNumber: $visit) { ${selection} } }`, { visit });

  return {
    ...admin,
    tenant,
    sender,
    sourceId,
    as: (role: string, headers = {}) => client(server, tenant, [role], headers),
    configure,
    addCode,
    message,
    send,
    stay,

    /** Sends `[trigger, fields]` pairs, expects each to be accepted, and lets the events arrive. */
    async feed(...events) {
      const acks = await send(...events.map(([trigger, fields]) => message(trigger, fields)));
      expect(acks.map(({ code, error }) => error ?? code)).toEqual(events.map(() => 'AA'));
      await server.settle?.();
    },

    /** The stay with its bill, once the events so far have arrived. */
    async bill(visit = 'V1') {
      await server.settle();
      return stay(visit);
    },

    /** The same, for a server in another process: once its invoice has been issued. */
    invoiced: (visit = 'V1', selection = BILL) =>
      eventually(async () => {
        const found = await stay(visit, selection);
        expect(found.invoices[0].number).not.toBeNull();
        return found;
      }),

    async admit(input = {}) {
      const patient = await mutate('patientCreate', { mrn: unique('M'), familyName: 'Okafor' });
      const admission = {
        patientId: patient.id,
        visitNumber: 'V1',
        location: { ward: 'W1' },
        ...input,
      };
      return (await mutate('admissionCreate', admission)).id;
    },

    discharge: (id: string, at?: string) =>
      graph(
        'mutation ($id: ID!, $at: DateTime) { admissionDischarge(id: $id, at: $at) { status } }',
        { id, at },
      ),

    /** An item and an order for it, and a way to record its doses as a nurse. */
    async prescribe(admissionId: string, item = {}) {
      const { id: itemId } = await mutate('inventoryItemCreate', {
        name: 'Amoxicillin 500mg',
        price: '25.00',
        stock: 100,
        ...item,
      });
      const order = await mutate('medicalOrderCreate', {
        admissionId,
        category: 'MEDICAMENTOS',
        inventoryItemId: itemId,
      });
      const dose = { admissionId, medicalOrderId: order.id, status: 'GIVEN' };
      return {
        itemId,
        orderId: order.id,
        give: (input = {}, headers = {}) =>
          client(server, tenant, ['NURSE'], headers).mutate(
            'medicationAdminister',
            { ...dose, ...input },
            'id status billable',
          ),
        stock: async () => (await graph(`{ inventoryItem(id: "${itemId}") { stock } }`)).stock,
      };
    },

    deadLetters: async (filter = '') =>
      (await graph(`{ adtDeadLetters${filter} { nodes { id error payload resolved attempts } } }`))
        .nodes,

    notifications: async (service = 'billing') =>
      (await graph(`{ ${service}Notifications { nodes { id kind message subjectId } } }`)).nodes,
    openNotifications: async (service = 'billing') =>
      (await graph(`{ ${service}Notifications(open: true) { nodes { kind } } }`)).nodes.map(
        ({ kind }) => kind,
      ),
  };
}

/** Each day's charges as "quantity x price", for a bill that reads at a glance. */
export const dayByDay = ({ balance }) =>
  Object.fromEntries(
    balance.days.map(({ date, charges }) => [
      date.slice(5),
      charges.map((it) => `${it.quantity} x ${it.unitPrice}`),
    ]),
  );

/** Each document as "number status total". */
export const documents = ({ invoices }) =>
  invoices.map(({ number, status, total }) => `${number ?? '-'} ${status} ${total}`);
