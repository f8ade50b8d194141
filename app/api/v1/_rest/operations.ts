import type { AnyTRPCProcedure, AnyTRPCRouter } from '@trpc/server';
import type { OpenApiMethod } from 'trpc-to-openapi';
import { z } from 'zod';
import type { Role } from '@modules/kernel';
import { ROUTES, type Route } from './routes';

export const BASE_PATH = '/api/v1';

/** A route, with what its procedure says of itself. */
export interface Operation {
  readonly route: Route;
  readonly section: string;
  readonly method: OpenApiMethod;
  readonly path: `/${string}`;
  readonly access: 'anyone' | 'customer' | Role;
  /** The schemas of the procedure's input. They are the shop's own, so nothing here may change them. */
  readonly fields: Readonly<Record<string, z.ZodType>>;
}

/** Without the routes of modules that are switched off. */
export function operationsOf(router: AnyTRPCRouter): Operation[] {
  const procedures = router._def.procedures as Partial<Record<string, AnyTRPCProcedure>>;
  return Object.entries(ROUTES).flatMap(([section, routes]) =>
    routes.flatMap((route) => {
      const procedure = procedures[route.procedure];
      if (!procedure) return [];
      const [method, path] = route.at.split(' ') as [Operation['method'], Operation['path']];
      const { access } = procedure._def.meta as Pick<Operation, 'access'>;
      const fields = (procedure._def.inputs as z.ZodType[])
        .flatMap((input) => Object.entries(shapeOf(input)))
        .filter(([name]) => !route.without?.includes(name));
      return [{ route, section, method, path, access, fields: Object.fromEntries(fields) }];
    }),
  );
}

function shapeOf(input: z.core.$ZodType): Record<string, z.ZodType> {
  return input instanceof z.ZodPrefault ? shapeOf(input.unwrap()) : (input as z.ZodObject).shape;
}
