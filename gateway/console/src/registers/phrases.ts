import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

export const t = phrases({
  ...WORDS,
  inUse: ['In use', 'En uso', 'En usage'],
  codeHint: [
    'As the hospital system’s messages write it. It cannot be changed later.',
    'Tal como lo escriben los mensajes del sistema del hospital. No podrá cambiarse.',
    'Tel que l’écrivent les messages du système de l’hôpital. Il ne pourra plus changer.',
  ],
  codeTaken: [
    'The register already has this code.',
    'El registro ya tiene este código.',
    'Ce code est déjà au registre.',
  ],
  department: ['Department', 'Departamento', 'Service'],
  departments: ['Departments', 'Departamentos', 'Services'],
  doctors: ['Doctors', 'Médicos', 'Médecins'],
  addDepartment: ['Add a department', 'Añadir un departamento', 'Ajouter un service'],
  addDoctor: ['Add a doctor', 'Añadir un médico', 'Ajouter un médecin'],
  noDepartments: [
    'Add departments to see revenue by department, or to give one its own prices.',
    'Añada departamentos para ver los ingresos de cada uno o darles precios propios.',
    'Ajoutez des services pour voir les produits de chacun ou leur donner leurs propres prix.',
  ],
  noDoctors: [
    'Once doctors are listed here, a stay that names any other is flagged.',
    'Cuando haya médicos aquí, se señalará la estancia que nombre a otro.',
    'Dès que des médecins figurent ici, un séjour qui en nomme un autre est signalé.',
  ],
  addWard: ['Add a ward', 'Añadir una sala', 'Ajouter une unité'],
  addRoom: ['Add a room', 'Añadir una habitación', 'Ajouter une chambre'],
  addBed: ['Add a bed', 'Añadir una cama', 'Ajouter un lit'],
  importBeds: ['Import beds', 'Importar camas', 'Importer des lits'],
  bedColumns: [
    'One row for each bed, with the columns ward and bed. It may also have ward_name, department, room, room_price, charge_code, active and bed_type (general, semi-private, private, ICU or NICU). New wards and rooms are added.',
    'Una fila por cama, con las columnas ward y bed. Puede tener también ward_name, department, room, room_price, charge_code, active y bed_type (general, semi-private, private, ICU o NICU). Se añaden las salas y habitaciones nuevas.',
    'Une ligne par lit, avec les colonnes ward et bed. Le fichier peut aussi avoir ward_name, department, room, room_price, charge_code, active et bed_type (general, semi-private, private, ICU ou NICU). Les nouvelles unités et chambres sont ajoutées.',
  ],
  noWards: [
    'Import a list of your beds, or add the first ward.',
    'Importe la lista de sus camas o añada la primera sala.',
    'Importez la liste de vos lits, ou ajoutez la première unité.',
  ],
  noRooms: [
    'Add a room if beds are numbered by room, or if it has a rate of its own.',
    'Añada una habitación si las camas se numeran por habitación o si tiene tarifa propia.',
    'Ajoutez une chambre si les lits sont numérotés par chambre, ou si elle a son propre tarif.',
  ],
  noBeds: [
    'Add its beds, so that the ward board shows which are free.',
    'Añada sus camas para que el tablero muestre las libres.',
    'Ajoutez ses lits, pour que le tableau montre ceux qui sont libres.',
  ],
  room: ['Room', 'Habitación', 'Chambre'],
  rooms: ['Rooms', 'Habitaciones', 'Chambres'],
  beds: ['Beds', 'Camas', 'Lits'],
  bedType: ['Bed type', 'Tipo de cama', 'Type de lit'],
  wardTypeHint: [
    'It sets the rate of those of its beds that have no type of their own.',
    'Fija la tarifa de las camas que no tienen tipo propio.',
    'Il fixe le tarif des lits qui n’ont pas leur propre type.',
  ],
  bedTypeHint: [
    'Left empty, it is the ward’s. A patient who is in the bed keeps the old type.',
    'Si se deja vacío, es el de la sala. Quien ya ocupa la cama conserva el tipo anterior.',
    'Si vide, c’est celui de l’unité. Le patient déjà dans le lit garde l’ancien type.',
  ],
  ownRate: ['Own daily rate', 'Tarifa diaria propia', 'Tarif journalier propre'],
  ownRateHint: [
    'It comes before the price list. Days already billed keep their price.',
    'Prevalece sobre la lista de precios. Los días ya cargados conservan su precio.',
    'Il prime sur la liste des prix. Les journées déjà facturées gardent leur prix.',
  ],
  roomCodeHint: [
    'Only if its days are not charged under the bed type’s code.',
    'Solo si sus días no se cargan con el código del tipo de cama.',
    'Seulement si ses journées ne relèvent pas du code du type de lit.',
  ],
  rate: ['Rate', 'Tarifa', 'Tarif'],
  rates: ['Rates', 'Tarifas', 'Tarifs'],
  billedAs: ['Billed as', 'Se factura como', 'Facturé comme'],
  aDay: ['{price} a day', '{price} por día', '{price} par jour'],
  anHour: ['{price} an hour', '{price} por hora', '{price} par heure'],
  noRates: [
    'A ward that is not in use has no rates.',
    'Una sala que no está en uso no tiene tarifas.',
    'Une unité qui n’est plus en usage n’a pas de tarifs.',
  ],
  priceEffect: [
    'It holds for every bed that is billed under this code. Days that wait for it are billed at once.',
    'Vale para todas las camas que se facturan con este código. Los días que lo esperan se cargan de inmediato.',
    'Il vaut pour tous les lits facturés sous ce code. Les journées qui l’attendent sont facturées aussitôt.',
  ],
  roomsOwn: [
    'At the room’s own rate',
    'Con la tarifa de la habitación',
    'Au tarif propre de la chambre',
  ],
});
