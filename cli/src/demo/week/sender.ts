/** The invented hospital system that sends the week's HL7 messages. */
export const SENDER = {
  application: 'LARKFIELD_HIS',
  facility: 'LARKFIELD_DEMO',
  timeZone: 'America/Toronto',
};
