import type { Client } from './caller';

const PLENTIFUL = { variants: 20, units: 1_000_000 };
/** A new one goes on sale for each so many shoppers, who want about four times as much as there is. */
const SCARCE = { shoppers: 50, units: 5 };

export interface Goods {
  readonly variantId: string;
  readonly price: number;
  readonly supplied: number;
}

export class Shelves {
  private constructor(readonly goods: Goods[]) {}

  static async fill(staff: Client, shoppers: number): Promise<Shelves> {
    const goods: Goods[] = [];
    while (goods.length < PLENTIFUL.variants + shoppers / SCARCE.shoppers) {
      const price = 500 + goods.length;
      const supplied = goods.length < PLENTIFUL.variants ? PLENTIFUL.units : SCARCE.units;
      const { variants } = await staff.catalog.createProduct.mutate({
        title: `Product ${price}`,
        variants: [{ price }],
      });
      for (const { id: variantId } of variants) {
        await staff.inventory.setStock.mutate({ variantId, onHand: supplied });
        goods.push({ variantId, price, supplied });
      }
    }
    return new Shelves(goods);
  }

  plentiful(shelf: number): Goods {
    return this.goods[shelf % PLENTIFUL.variants] as Goods;
  }

  scarce(shopper: number): Goods {
    return this.goods[PLENTIFUL.variants + Math.floor(shopper / SCARCE.shoppers)] as Goods;
  }
}
