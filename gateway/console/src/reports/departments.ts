import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';

/** Billing knows a department by its code. One that is not in the register keeps that as its name. */
export function useDepartmentName(): (code: string) => string {
  const register = useQuery(api.DepartmentNames, () => ({}));
  return (code) => register.data?.departments.find((it) => it.code === code)?.name ?? code;
}
