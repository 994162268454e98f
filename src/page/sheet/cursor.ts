import { between, within, type Place, type Table } from "./table.ts";

/** The active place and the selection. It keeps to its cell and its column while others come and go. */
export class Cursor {
  active: Place = { row: 2, column: 0 };
  /** The other corner of the selection. */
  private anchor = this.active;
  private ids: { row?: string; column?: string } = { column: "present" };
  private table!: Table;

  get last(): Place {
    return { row: this.table.rows.length, column: this.table.columns.length - 1 };
  }

  /** Gives false if the active place is no longer in the table. */
  follow(table: Table): boolean {
    this.table = table;
    const row = this.active.row && table.rows.findIndex(({ id }) => id === this.ids.row) + 1;
    const column = table.columns.findIndex(({ id }) => id === this.ids.column);
    const lost = row === 0 && this.ids.row !== undefined;
    const place = { row: row || this.active.row, column: column < 0 ? this.active.column : column };
    const still = place.row === this.active.row && place.column === this.active.column;
    this.moveTo(place, still && !lost);
    return !lost && column >= 0;
  }

  moveTo(place: Place, extending = false): void {
    this.active = within(place, this.last);
    this.anchor = extending ? within(this.anchor, this.last) : this.active;
    this.ids = { row: this.table.rows[this.active.row - 1]?.id, column: this.table.columns[this.active.column].id };
  }

  selectAll(): void {
    this.moveTo(this.last);
    this.moveTo({ row: 0, column: 0 }, true);
  }

  selects({ row, column }: Place): boolean {
    const { active, anchor } = this;
    return (row - active.row) * (row - anchor.row) <= 0 && (column - active.column) * (column - anchor.column) <= 0;
  }

  selection(): { rows: number[]; columns: number[] } {
    const { active, anchor } = this;
    return { rows: between(active.row, anchor.row), columns: between(active.column, anchor.column) };
  }
}
