#include <stdio.h>

void merge(int a[], int low, int mid, int high) {
  int n1 = mid - low + 1, n2 = high - mid;
  int left[n1], right[n2];
  for (int i = 0; i < n1; i++) left[i] = a[low + i];
  for (int j = 0; j < n2; j++) right[j] = a[mid + 1 + j];
  int i = 0, j = 0, k = low;
  while (i < n1 && j < n2) {
    if (left[i] <= right[j]) a[k++] = left[i++];
    else a[k++] = right[j++];
  }
  while (i < n1) a[k++] = left[i++];
  while (j < n2) a[k++] = right[j++];
}

void mergeSort(int a[], int low, int high) {
  if (low >= high) return;
  int mid = low + (high - low) / 2;
  mergeSort(a, low, mid);
  mergeSort(a, mid + 1, high);
  merge(a, low, mid, high);
}

int main(void) {
  int numbers[] = {38, 27, 43, 3, 9, 82, 10, 61};
  mergeSort(numbers, 0, 7);
  for (int i = 0; i < 8; i++) printf("%d ", numbers[i]);
  return 0;
}
