import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

export const t = phrases({
  ...WORDS,
  noPayers: [
    'No payer yet. Register each insurer, scheme or employer that pays for patients.',
    'Aún no hay pagadores. Registre cada aseguradora, régimen o empresa que pague por los pacientes.',
    'Aucun payeur. Inscrivez chaque assureur, régime ou employeur qui paie pour des patients.',
  ],
  register: ['Register a payer', 'Registrar un pagador', 'Inscrire un payeur'],
  registerNamed: ['Register {code}', 'Registrar {code}', 'Inscrire {code}'],
  registerEffect: [
    'Its terms hold for each policy that has none of its own. With no terms, it is expected to pay everything.',
    'Sus condiciones rigen para las pólizas que no tengan las suyas. Sin condiciones, se espera que lo pague todo.',
    'Ses garanties valent pour tout contrat qui n’a pas les siennes. À défaut, il est censé tout payer.',
  ],
  editEffect: [
    'New terms reach only the bills that have no issued invoice.',
    'Las nuevas condiciones solo afectan a las cuentas sin factura emitida.',
    'Les nouvelles garanties ne touchent que les comptes sans facture émise.',
  ],
  codeHint: [
    'What the hospital’s feeds call it. It cannot be changed later.',
    'Como lo llaman los mensajes del hospital. No podrá cambiarse.',
    'Celui qu’emploient les flux de l’hôpital. Il ne pourra plus changer.',
  ],
  codeTaken: [
    '{name} already has this code.',
    '{name} ya tiene este código.',
    '{name} a déjà ce code.',
  ],
  electronicId: ['Electronic id', 'Identificador electrónico', 'Identifiant électronique'],
  electronicHint: [
    'Claims cannot go in a batch without it.',
    'Sin él, las reclamaciones no pueden ir en un lote.',
    'Sans lui, les demandes ne peuvent pas partir en lot.',
  ],
  filingDays: ['Days to file', 'Días para presentar', 'Délai de dépôt (jours)'],
  terms: ['Terms', 'Condiciones', 'Garanties'],
  copay: ['Copay', 'Copago', 'Participation forfaitaire'],
  deductible: ['Deductible', 'Deducible', 'Franchise'],
  coinsurance: ['Coinsurance', 'Coaseguro', 'Ticket modérateur'],
  limit: ['Limit', 'Límite', 'Plafond'],
  roomLimit: ['Room limit per day', 'Límite diario de habitación', 'Plafond journalier de chambre'],
  excludes: ['Excludes {what}', 'Excluye {what}', 'Exclut {what}'],
  paysAll: ['Pays everything', 'Lo paga todo', 'Prise en charge totale'],
  unregistered: ['Unregistered payers', 'Pagadores sin registrar', 'Payeurs non inscrits'],
  unregisteredEffect: [
    'A feed has named these payers. They cover nothing until a payer has that code or electronic id.',
    'Un mensaje ha nombrado a estos pagadores. No cubren nada hasta que un pagador tenga ese código o identificador.',
    'Un flux a cité ces payeurs. Ils ne couvrent rien tant qu’aucun payeur n’a ce code ou cet identifiant.',
  ],
  namedAs: ['Named as', 'Nombrado como', 'Cité comme'],
});
