import { redirect } from 'next/navigation';

export function GET(): never {
  redirect('/api/v1/docs');
}
