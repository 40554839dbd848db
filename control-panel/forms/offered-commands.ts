/** Reads from the rows of commands which of them are offered as cue steps or as buttons, and with what form. */
import { offerOf, type Row } from '../../schemas/commands/row';
import type { CommandType } from '../../schemas/commands/table';
import { inOrder } from '../state/in-order';
import { pick, specsOf, type Spec, type Values } from './spec';

export interface OfferedCommand {
  type: CommandType;
  label: string;
  /** The command's fields as its form begins. */
  values: Values;
  /** The fields that the user fills in. */
  specs: Spec[];
  /** A line under a button's label. */
  hint?: string;
  /** Texts that a button cannot be copied without, though the command would take them blank. */
  required?: string[];
  /** For a cue step in which one choice decides the other fields: their specs, and the step as a change leaves it. */
  varying?: { specs(step: Values): Spec[]; changed(step: Values, before: Values): Values };
}

type Rows = Record<string, Row>;

export function offeredCommands(rows: Rows, place: 'step' | 'button'): OfferedCommand[] {
  const offers = Object.entries(rows).flatMap(([type, row]) => {
    const offer = offerOf(row, place);
    return offer ? [{ ...offer, type: type as CommandType, specs: specsOf(row.input) }] : [];
  });
  return inOrder(offers).map(({ type, label, values = {}, fields, specs }) => ({
    type,
    label,
    values,
    specs: fields ? pick(specs, fields) : specs,
  }));
}

/** The rows that act on no one graphic. */
export const rowsOfShow = (rows: Rows): Rows =>
  Object.fromEntries(Object.entries(rows).filter(([, { input }]) => !('graphic' in input.shape)));

/** The list with one of its commands changed. */
export const withChanged = (
  offered: OfferedCommand[],
  type: CommandType,
  change: Partial<OfferedCommand>,
): OfferedCommand[] => offered.map((each) => (each.type === type ? { ...each, ...change } : each));
